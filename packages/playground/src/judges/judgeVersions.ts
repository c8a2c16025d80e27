import { SCHEMES, type SkipReason, whySkipped } from "@x/cli/internal";
import { compileCapture } from "@x/strings";
import { latestVersion, type Scheme, sortVersions } from "@x/version";
import { explainRange } from "@x/version/internal";
import { literal } from "../code.js";
import type { State } from "../state/State.js";
import type { Judgement, Verdict } from "./Judgement.js";

const REASONS: Record<SkipReason, string> = {
  placeholder: "it looks like a commit hash or a placeholder",
  stamp: "it looks like a date or a build stamp",
  variant: "its suffix reads as a pre-release; to count it, set Tag",
  prerelease: "it is a pre-release",
};

interface Rows {
  /** The candidates that hold a version, in ascending order. */
  versions: { candidate: string; version: string }[];
  others: Verdict[];
}

/** Sorting is the slow part, and typing a range does not change it. */
let last: (Rows & { candidates: string[]; scheme: Scheme; tag: string }) | undefined;

/** Sorts versions by the chosen scheme, and marks those in the range. */
export function judgeVersions({ rule: range, order: name, tag }: State, candidates: string[]): Judgement {
  const scheme = SCHEMES[name];
  const isInRange = scheme.compileRange(range);
  const newest = latestVersion(candidates, { scheme, range, tag: tag || undefined });
  if (last?.candidates !== candidates || last.scheme !== scheme || last.tag !== tag) {
    last = { candidates, scheme, tag, ...readRows(candidates, scheme, tag) };
  }
  const { versions, others } = last;
  const versionOf = (item?: string) => versions.find(({ candidate }) => candidate === item)?.version;

  const newestVersion = versionOf(newest);
  let skipped = "";
  const verdicts = versions.map(({ candidate, version }): Verdict => {
    const matches = isInRange(version);
    const reason =
      matches &&
      newestVersion &&
      scheme.compare(version, newestVersion) > 0 &&
      whySkipped(version, newestVersion, scheme);
    if (reason) skipped = `. ${candidate} is higher, but was skipped: ${REASONS[reason]}.`;
    return { candidate, matches, note: reason ? `skipped: ${REASONS[reason]}` : undefined };
  });

  return {
    verdicts: [...verdicts, ...others],
    headline: newest && `Newest match: ${newest}${skipped}`,
    explain: (candidate) => explainRange(range, scheme, versionOf(candidate) as string),
    code(candidate) {
      const version = versionOf(candidate);
      const check = version
        ? `${name}.compileRange(range)(${literal(version)}); // ${isInRange(version)}\n`
        : "";
      return `import { latestVersion, ${name} } from "@x/version";

const range = ${literal(range)};
const versions = ${literal(candidates)};
${check}console.log(latestVersion(versions, { scheme: ${name}, range${tag && `, tag: ${literal(tag)}`} })); // ${literal(newest)}`;
    },
  };
}

function readRows(candidates: string[], scheme: Scheme, tag: string): Rows {
  const capture = compileCapture(tag || "*");
  const byVersion = new Map<string, string[]>();
  const others: Verdict[] = [];
  for (const candidate of candidates.filter((each) => each.trim())) {
    const [version] = capture(candidate.trim()) ?? [];
    let fault: string | undefined;
    if (version === undefined) fault = "it does not fit the tag";
    else if (!scheme.isVersion(version)) fault = `not a version in the scheme ${scheme.name}`;
    else if (whySkipped(version, undefined, scheme)) fault = REASONS.placeholder;
    else if (!byVersion.get(version)?.push(candidate)) byVersion.set(version, [candidate]);
    if (fault) others.push({ candidate, matches: false, fault });
  }
  const versions = sortVersions(byVersion.keys(), scheme).flatMap((version) =>
    (byVersion.get(version) as string[]).map((candidate) => ({ candidate, version })),
  );
  return { versions, others };
}
