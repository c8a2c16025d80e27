import { ParseError } from "@x/expression";
import { findingsOf } from "@x/review";
import type { PathList } from "../PathList.js";
import type { Check, CheckSettings, Verdict } from "./Check.js";
import { consequenceOf } from "./consequenceOf.js";

/** The findings of `lint` that are mistakes in each kind of list. Its other findings are harmless. */
const MISTAKES: Partial<Record<PathList["kind"], Verdict["kind"]>> = {
  gitignore: "blocked",
  workflow: "overridden",
  codeowners: "overridden",
};

/** The lines that other lines keep from ever applying. */
export const deadLines: Check = (lists, _, settings) => lists.flatMap((list) => deadLinesOf(list, settings));

function deadLinesOf(list: PathList, { maxSteps, onStep }: CheckSettings): Verdict[] {
  const mistake = MISTAKES[list.kind];
  if (!list.ruleFile || !mistake) return [];
  onStep?.(`reviewing ${list.file}`);
  try {
    const { findings, tooHard } = findingsOf(list.ruleFile, { maxSteps, kinds: ["invalid", mistake] });
    const harmful = findings.filter(
      ({ kind, rule, by }) => kind !== "overridden" || by?.result !== rule.result,
    );
    return [
      ...harmful.map(({ kind, rule, by, edits, explanation }): Verdict => {
        // The consequence goes between the cause and the advice.
        const sentence = explanation.replace(/; |$/, (rest) => `, so ${consequenceOf(rule, list)}${rest}`);
        return { kind: kind as Verdict["kind"], list, rule, by, edits, explanation: sentence };
      }),
      ...tooHard.map(({ rule, maxSteps: steps }): Verdict => {
        const explanation = `was not checked against the other lines: that needs more than ${steps} steps; raise the limit with --max-steps`;
        return { kind: "skipped", list, rule, explanation };
      }),
    ];
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const rule = list.rules.find(({ pattern }) => error.source.includes(pattern)) ?? list.rules[0];
    return [
      {
        kind: "skipped",
        list,
        rule,
        explanation: `was not checked against the other lines: ${error.message}`,
      },
    ];
  }
}
