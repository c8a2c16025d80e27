import type { Glob } from "../actions/Glob.js";
import type { Cited } from "../findings/Finding.js";
import { type Answer, every, some, unknown } from "../repository/Question.js";
import type { Unreadable } from "../rules/Format.js";
import { listOf } from "../words.js";
import type { Pair, YamlFile } from "../yaml/YamlFile.js";

type Test = (globs: readonly Glob[], paths: readonly string[]) => Answer;

/** The keys under `changed-files`. The conditions of the old format are three of these. */
const TESTS = {
  "any-glob-to-any-file": (globs, paths) => some(globs, (glob) => some(paths, (path) => glob.answer(path))),
  "all-globs-to-any-file": (globs, paths) => some(paths, (path) => every(globs, (glob) => glob.answer(path))),
  "any-glob-to-all-files": (globs, paths) => some(globs, (glob) => every(paths, (path) => glob.answer(path))),
  "all-globs-to-all-files": (globs, paths) =>
    every(globs, (glob) => every(paths, (path) => glob.answer(path))),
} satisfies Record<string, Test>;

/** A condition on the changed files. `key` is where it is written. */
export interface FileCondition {
  readonly test: keyof typeof TESTS;
  readonly key: Cited;
  readonly globs: readonly Glob[];
}

/** When the labeler adds a label. */
export type Condition =
  | FileCondition
  | { readonly needs: "any" | "all"; readonly parts: Condition[] }
  | { readonly branch: string };

/** A label's condition, and the keys `changed-files` that the action does not read. */
export interface Label {
  readonly condition: Condition;
  readonly ignored: readonly Pair[];
}

/** The globs of a list or of one text. */
export type GlobsOf = (node: unknown) => Glob[];

const BRANCH = /^(head|base)-branch$/;

/** Whether `condition` holds for a change of these paths. */
export function judge(condition: Condition, paths: readonly string[]): Answer {
  if ("branch" in condition) return unknown(`it depends on the ${condition.branch.replace("-", " ")}`);
  if ("test" in condition) return TESTS[condition.test](condition.globs, paths);
  return (condition.needs === "any" ? some : every)(condition.parts, (part) => judge(part, paths));
}

/** The conditions on files that `condition` consists of. */
export function fileConditionsOf(condition: Condition): FileCondition[] {
  return "parts" in condition
    ? condition.parts.flatMap(fileConditionsOf)
    : "test" in condition
      ? [condition]
      : [];
}

/** Whether a label has a key that only the format of v5 and later knows. */
export function hasNewKeys(yaml: YamlFile, { value }: Pair): boolean {
  const pairsIn = (list: unknown) => yaml.itemsOf(list).flatMap((item) => yaml.pairsOf(item));
  const pairs = pairsIn(value);
  return [...pairs, ...pairs.flatMap((pair) => pairsIn(pair.value))].some(
    ({ key }) => key === "changed-files" || BRANCH.test(key),
  );
}

/** Reads a label as the labeler does up to v4. There is no result if it has another shape. */
export function readOldLabel(yaml: YamlFile, label: Pair, globsOf: GlobsOf): Label | undefined {
  if (!["list", "text"].includes(yaml.kindOf(label.value))) return undefined;
  const items = yaml.itemsOf(label.value);
  const isMapping = (item: unknown) => yaml.kindOf(item) === "mapping";
  const conditionOf = (test: FileCondition["test"], { key, line }: Pair, globs: Glob[]): FileCondition => ({
    test,
    key: { pattern: key, line },
    globs,
  });

  const ignored: Pair[] = [];
  const entries = items.filter(isMapping).map((item): Condition => {
    const pairs = yaml.pairsOf(item);
    const parts = pairs
      .filter(({ key }) => key === "any" || key === "all")
      .map((pair) =>
        conditionOf(
          pair.key === "any" ? "all-globs-to-any-file" : "all-globs-to-all-files",
          pair,
          globsOf(pair.value),
        ),
      );
    if (!parts.length) ignored.push(...pairs.filter(({ key }) => key === "changed-files"));
    return { needs: "all", parts };
  });
  const own = conditionOf(
    "any-glob-to-any-file",
    label,
    items.filter((item) => !isMapping(item)).flatMap(globsOf),
  );
  return { condition: { needs: "any", parts: [own, ...entries] }, ignored };
}

/** Reads a label as the labeler does from v5, or says where and why the action stops. */
export function readNewLabel(
  yaml: YamlFile,
  { key: name, line, value }: Pair,
  globsOf: GlobsOf,
): Label | Unreadable {
  const items = yaml.itemsOf(value);
  if (yaml.kindOf(value) !== "list" || items.some((item) => ["text", "number"].includes(yaml.kindOf(item))))
    return {
      line,
      reason: `from v5, the label ${name} must be a list of conditions; put its globs under changed-files and any-glob-to-any-file`,
    };

  const ignored: Pair[] = [];
  const stops: Unreadable[] = [];
  const testOf = ({ key, line: at, value: globs }: Pair): FileCondition | [] => {
    if (Object.hasOwn(TESTS, key))
      return { test: key as FileCondition["test"], key: { pattern: key, line: at }, globs: globsOf(globs) };
    stops.push({
      line: at,
      reason: `${key} is not a key of changed-files; write ${listOf(Object.keys(TESTS), "or")}`,
    });
    return [];
  };
  const conditionsOf = (pair: Pair): Condition[] => {
    if (BRANCH.test(pair.key)) return [{ branch: pair.key }];
    if (pair.key !== "changed-files" || yaml.kindOf(pair.value) === "nothing") return [];
    if (yaml.kindOf(pair.value) === "mapping") {
      ignored.push(pair);
      return [];
    }
    return yaml.itemsOf(pair.value).flatMap((item) => {
      if (yaml.kindOf(item) !== "mapping")
        stops.push({
          line: yaml.lineOf(item),
          reason: "changed-files takes no bare glob; put it under any-glob-to-any-file",
        });
      return yaml.pairsOf(item).flatMap(testOf);
    });
  };

  const groups: { needs: "any" | "all"; parts: Condition[] }[] = [];
  for (const pair of items.flatMap((item) => yaml.pairsOf(item))) {
    if (pair.key === "any" || pair.key === "all") {
      if (yaml.kindOf(pair.value) === "list")
        groups.push({
          needs: pair.key,
          parts: yaml.itemsOf(pair.value).flatMap((item) => yaml.pairsOf(item).flatMap(conditionsOf)),
        });
    } else if (pair.key === "changed-files" || BRANCH.test(pair.key)) {
      if (!groups.some(({ needs }) => needs === "any")) groups.push({ needs: "any", parts: [] });
      groups.find(({ needs }) => needs === "any")?.parts.push(...conditionsOf(pair));
    }
  }
  const canHold = groups.length > 0 && groups.every(({ parts }) => parts.length);
  // A condition that needs one of no parts never holds, and the groups stay for their checks.
  return (
    stops[0] ?? {
      condition: { needs: "all", parts: canHold ? groups : [{ needs: "any", parts: [] }, ...groups] },
      ignored,
    }
  );
}
