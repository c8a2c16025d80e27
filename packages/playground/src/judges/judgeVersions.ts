import { SCHEMES, type SkipReason, unlessInvalid, whySkipped } from "@x/review";
import { compileCapture } from "@x/strings";
import {
  compareRanges,
  latestVersion,
  natural,
  npm,
  type RangeComparison,
  type Scheme,
  sortVersions,
} from "@x/version";
import { type AmbiguousSuffixError, explainRange } from "@x/version/internal";
import { literal, printing } from "../code.js";
import { faultOf } from "../Fault.js";
import type { Tip } from "../Offer.js";
import type { State } from "../state/State.js";
import type { Judgement, Verdict } from "./Judgement.js";

const REASONS: Record<SkipReason, string> = {
  placeholder: "it looks like a commit hash or a placeholder",
  stamp: "it looks like a date or a build stamp",
  variant: "its suffix may mark a pre-release; to count it, set Tag",
  prerelease: "it is a pre-release",
};

interface Rows {
  /** The candidates that hold a version, in ascending order. */
  versions: { candidate: string; version: string }[];
  others: Verdict[];
}

/** Sorting is the slow part, and typing a range does not change it. */
let last: (Rows & { candidates: string[]; scheme: Scheme; tag: string }) | undefined;

/** Sorts versions by the chosen scheme, and marks those in the range. An empty range takes them all. */
export function judgeVersions(state: State, candidates: string[]): Judgement {
  const { rule, order: name, tag } = state;
  const scheme = SCHEMES[name];
  const range = rule.trim() ? rule : undefined;
  const isInRange = range === undefined ? scheme.isVersion : scheme.compileRange(range);
  const { newest, prerelease } = newestOf(candidates, { scheme, range, tag: tag || undefined });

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

  const { comparison, fault } = compared(state, scheme);
  const bare = versions.map(({ version }) => version);
  const options = [
    `scheme: ${name}`,
    range && "range",
    tag && `tag: ${literal(tag)}`,
    prerelease === false && "prerelease: false",
  ];
  const code = [
    `import { ${comparison ? "compareRanges, " : ""}latestVersion, ${name} } from "@x/version";\n`,
    range && `const range = ${literal(range)};`,
    `const candidates = ${literal(candidates)};`,
    `const versions = ${literal(bare)};`,
    printing(range ? `versions.filter(${name}.compileRange(range))` : "versions", bare.filter(isInRange)),
    printing(`latestVersion(candidates, { ${options.filter(Boolean).join(", ")} })`, newest),
    comparison && printing(`compareRanges(range, ${literal(state.second)}, ${name})`, comparison),
  ];

  return {
    verdicts: [...verdicts, ...others],
    headline: newest && `Newest match: ${newest}${skipped}`,
    tip: (tag ? undefined : tagTip(others, versions.length, scheme)) ?? npmTip(state, bare, comparison),
    comparison,
    fault,
    explain: (candidate) =>
      range === undefined
        ? { description: "there is no range, so every version matches", satisfied: true, children: [] }
        : explainRange(range, scheme, versionOf(candidate) as string),
    code: code.filter(Boolean).join("\n"),
  };
}

/** Where the library would ask about a suffix, the page gives the newest release and names what it skipped. */
function newestOf(
  candidates: string[],
  options: Parameters<typeof latestVersion>[1],
): { newest: string | undefined; prerelease?: false } {
  try {
    return { newest: latestVersion(candidates, options) };
  } catch (error) {
    if ((error as AmbiguousSuffixError).code !== "ambiguous-suffix") throw error;
    return { newest: latestVersion(candidates, { ...options, prerelease: false }), prerelease: false };
  }
}

/** A fault in the second range leaves the results for the first. */
function compared(state: State, scheme: Scheme): Pick<Judgement, "comparison" | "fault"> {
  if (!state.second.trim()) return {};
  if (!state.rule.trim())
    return { fault: { message: "Enter a first range to compare the second with", fields: ["rule"] } };
  try {
    return { comparison: compareRanges(state.rule, state.second, scheme) };
  } catch (error) {
    return { fault: { ...faultOf(error, state, "second"), fields: ["second"] } };
  }
}

/** The offer of npm's scheme, if it reads the same ranges as the default one does, and answers differently. */
function npmTip(
  { order, rule, second }: State,
  versions: string[],
  comparison: RangeComparison | undefined,
): Tip | undefined {
  if (order !== natural.name || !rule.trim()) return undefined;
  const tipOf = (message: string) => ({
    message,
    offers: [{ label: "Use the scheme npm", edit: { order: npm.name } }],
  });
  return unlessInvalid(() => {
    const relation = comparison && compareRanges(rule, second, npm).relation;
    if (relation !== comparison?.relation) return tipOf(`For npm, the answer is “${relation}”.`);
    const [ours, theirs] = [natural, npm].map((scheme) => scheme.compileRange(rule));
    const other = versions.find((version) => npm.isVersion(version) && ours(version) !== theirs(version));
    return other ? tipOf(`For npm, ${other} is ${theirs(other) ? "in" : "not in"} this range.`) : undefined;
  });
}

/** The offer of a tag, if more candidates hold a version behind one prefix than are versions themselves. */
function tagTip(others: Verdict[], versionCount: number, scheme: Scheme): Tip | undefined {
  const counts = new Map<string, number>();
  for (const { candidate } of others) {
    const [, prefix, version] = /^([^*]*?[-_/@])(v?\d.*)$/.exec(candidate.trim()) ?? [];
    if (scheme.isVersion(version)) counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
  }
  const [[prefix, count] = ["", 0]] = [...counts].sort((a, b) => b[1] - a[1]);
  if (count <= versionCount) return undefined;
  return {
    message: "These versions have a prefix.",
    offers: [{ label: "Set Tag to ", text: `${prefix}*`, edit: { tag: `${prefix}*` } }],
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
