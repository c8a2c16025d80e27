import type { Finding } from "../findings/Finding.js";
import type { Expectation } from "../repository/PathList.js";
import type { Paths } from "../repository/Paths.js";
import type { History } from "../repository/Tree.js";
import type { RuleLine } from "../rules/RuleFile.js";
import { causesOf } from "./causesOf.js";
import { type Fault, matchingGuesses } from "./Fault.js";
import { type Found, patternIn } from "./Survey.js";

/** The findings, where each about a rule that matches no file has its cause from the history, or else a guess. */
export function withRemedies(found: readonly Found[], history: History, paths: Paths): Finding[] {
  const byPlace = new Map<Expectation, Map<string, RuleLine>>();
  const faults = found.map(({ finding: { kind, line, pattern }, list }): Fault | undefined => {
    const expectation = list?.expectation;
    if (!expectation) return undefined;
    if (!byPlace.has(expectation))
      byPlace.set(
        expectation,
        new Map(expectation.rules.map((rule) => [`${rule.line} ${rule.pattern}`, rule])),
      );
    const rule = byPlace.get(expectation)?.get(`${line} ${pattern}`);
    if (!rule || kind !== (rule.patterns?.length ? "unmatched" : "invalid")) return undefined;
    const sign = rule.result || !pattern.startsWith("!") ? "" : "!";
    return { rule, expectation, sign, pattern: patternIn(list, pattern).slice(sign.length) };
  });

  const all = faults.filter((fault) => fault !== undefined);
  const remedies = causesOf(
    all.filter(({ rule }) => rule.patterns?.length),
    history,
    paths,
  );
  const open = all.filter((fault) => !remedies.has(fault));
  const guesses = open.map(({ expectation, pattern, rule }) => expectation.guessesFor(pattern, rule, paths));
  for (const [i, matching] of matchingGuesses(
    open,
    guesses.map(({ patterns }) => patterns),
    paths,
  ).entries()) {
    remedies.set(open[i], guesses[i].describe?.(matching) ?? { suggestion: matching[0] });
  }
  return found.map(({ finding }, i) => ({ ...finding, ...remedies.get(faults[i] as Fault) }));
}
