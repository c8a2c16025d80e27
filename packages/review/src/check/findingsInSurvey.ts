import { distinct } from "../distinct.js";
import { isNotice, placeOf } from "../findings/Finding.js";
import { isSilenced } from "../findings/isSilenced.js";
import type { CheckSettings, PathList } from "../repository/PathList.js";
import type { Paths } from "../repository/Paths.js";
import type { Tool } from "../repository/Tool.js";
import { linesOf } from "../rules/readRuleFile.js";
import { type Found, patternIn, type Survey } from "./Survey.js";

/** The kinds that `check` reports. A rule gets the first that applies. The last two are notices. */
export const CHECK_KINDS: readonly string[] = [
  "unread",
  "invalid",
  "suspect",
  "blocked",
  "overridden",
  "unmatched",
  "root-only",
  "skipped",
  "changed",
];

/** A pattern for all files of one type. It is often written for a type that the repository may get one day. */
const ONE_EXTENSION = /^!?(?:\*\*\/\*|\*\*?)(\.[^\s./*?[\]{}()\\]+)$/;

/** The findings and notices for the wanted files, without those that a comment silences. */
export function findingsInSurvey(
  { repository, readings }: Survey,
  isWanted: (file: string) => boolean,
  settings: CheckSettings & { onStep?: ((step: string) => void) | undefined },
): Found[] {
  const lists = [...readings].flatMap(([tool, reading]) =>
    (reading.lists ?? []).flatMap((list) => (isWanted(list.file) ? { tool, list } : [])),
  );
  const ofFiles = [...readings].flatMap(([tool, { findings = [] }]) =>
    findings.flatMap((finding): Found | [] => (isWanted(finding.file) ? { finding, tool } : [])),
  );
  const ofLists = lists.flatMap(({ tool, list }) => {
    settings.onStep?.(`reviewing ${list.file}`);
    return list.check(settings).map((finding) => ({ finding, tool, list }));
  });
  settings.onStep?.("matching the patterns against the files");
  const all = [...ofFiles, ...ofLists, ...unmatchedRules(lists, repository.paths)];

  const lines = new Map<string, string[]>();
  const isKept = ({ finding: { file, line }, tool }: Found) => {
    if (!lines.has(file)) lines.set(file, linesOf(repository.source(file)?.content.text ?? "", tool.format));
    return !isSilenced(lines.get(file) as string[], line, tool.format);
  };
  return distinct(
    all.sort((a, b) => CHECK_KINDS.indexOf(a.finding.kind) - CHECK_KINDS.indexOf(b.finding.kind)),
    ({ finding, list }) => [finding.file, finding.line, finding.pattern, list?.question, isNotice(finding)],
  ).filter(isKept);
}

/** The rules that should match a file, and match none. One index over all of them needs one pass over the files. */
function unmatchedRules(lists: readonly { tool: Tool; list: PathList }[], paths: Paths): Found[] {
  const expected = lists.flatMap(({ tool, list, list: { expectation } }) =>
    expectation
      ? expectation.rules.flatMap((rule) => (rule.patterns?.length ? { tool, list, expectation, rule } : []))
      : [],
  );
  const matches = paths.firstMatches(
    expected.map(({ rule, expectation }) => ({
      alternatives: rule.patterns ?? [],
      entersSubmodules: expectation.entersSubmodules,
    })),
  );

  let extensions: Set<string> | undefined;
  return expected.flatMap(({ tool, list, expectation, rule }, i): Found | [] => {
    if (matches[i] !== undefined) return [];
    const extension = ONE_EXTENSION.exec(patternIn(list, rule.pattern))?.[1];
    if (extension) extensions ??= new Set(paths.files.map((file) => file.slice(file.lastIndexOf("."))));
    if (extension && !extensions?.has(extension)) return [];
    const advice = "correct the path, or add an xmatch-ignore comment if its files are to come";
    return {
      tool,
      list,
      finding: {
        ...placeOf(list.file, rule),
        kind: "unmatched",
        cause: "matches no file",
        consequence: expectation.consequenceOf(rule),
        advice,
      },
    };
  });
}
