import { patternOf, queryOf } from "../PathList.js";
import type { Check, Verdict } from "./Check.js";
import { consequenceOf } from "./consequenceOf.js";

/** A pattern for all files of one type. It is often written for a type that the repository may get one day. */
const ONE_EXTENSION = /^!?(?:\*\*\/\*|\*\*?)(\.[^\s./*?[\]{}()\\]+)$/;

/** The patterns that match no file. An ignore file is for files that are not in the repository, so it is left alone. */
export const unmatched: Check = (lists, paths, { onStep }) => {
  onStep?.("matching the patterns against the files");
  const rules = lists.flatMap((list) =>
    list.kind.endsWith("ignore") ? [] : list.rules.map((rule) => ({ list, rule })),
  );
  const queries = rules.map(({ list, rule }) => queryOf(rule.pattern, list));
  const matches = paths.firstMatches(queries);

  let extensions: Set<string> | undefined;
  return rules.flatMap(({ list, rule }, i): Verdict | [] => {
    if (matches[i] !== undefined || !queries[i].alternatives.length) return [];
    const extension = ONE_EXTENSION.exec(patternOf(rule, list.kind))?.[1];
    if (extension) extensions ??= new Set(paths.files.map((file) => file.slice(file.lastIndexOf("."))));
    if (extension && !extensions?.has(extension)) return [];
    const explanation = `matches no file, so ${consequenceOf(rule, list)}`;
    return { kind: "unmatched", list, rule, explanation, wantsSuggestion: true };
  });
};
