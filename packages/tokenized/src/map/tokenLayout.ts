import { DELIMITER, type Layout, STAR, TOKENS, type Tokens, textSteps } from "@x/strings/internal";
import { endInGap } from "../match/endInGap.js";
import type { TokenLanguage } from "../syntax/TokenLanguage.js";
import { isExact, routeOf } from "./routeOf.js";
import { tokenPass } from "./tokenPass.js";

/** Joining reads the whole text. Past this many units for each rule, trying every rule is no slower. */
const UNITS_PER_RULE = 64;

/** How patterns and candidates of a language of tokens are laid out, for maps, lists and analysis. */
export function tokenLayout(language: TokenLanguage): Layout<Tokens> {
  const { delimiter, empty, trim, symbols } = language;
  const doubled = delimiter + delimiter;
  // The index reads a joint as one unit, and ignores its case like any other's.
  const isCased = language.ignoreCase && delimiter.toLowerCase() !== delimiter.toUpperCase();
  const joint = delimiter.length > 1 || isCased ? "\0" : delimiter;

  const join = (text: string, ruleCount: number) => {
    if (empty !== "dropped") return trim ? trim(text) : text;
    if (text.length > UNITS_PER_RULE * (ruleCount + 64)) return undefined;
    if (joint !== delimiter) {
      if (text.includes(joint)) return undefined;
    } else if (text[0] !== joint && text[text.length - 1] !== joint && !text.includes(doubled)) return text;
    return text.split(delimiter).filter(Boolean).join(joint);
  };
  const everything = empty === "dropped" ? ["*", `*${doubled}*`] : [symbols[0]];
  const unit = joint.charCodeAt(0);
  return {
    steps: tokenSteps,
    pass: tokenPass(joint),
    tokens: {
      cut: language,
      everything,
      joint: unit,
      join,
      route: (steps) => routeOf(steps, unit),
      // The index knows nothing of flaws in a candidate.
      isExact: (steps) => !language.admits && isExact(steps, unit),
    },
  };
}

function tokenSteps(pattern: Tokens): number[] {
  const { runs, gaps } = endInGap(pattern);
  const steps: number[] = [];
  runs.forEach((run, i) => {
    for (let count = gaps?.[i - 1]; count; count--) steps.push(STAR, DELIMITER);
    if (i) steps.push(TOKENS);
    for (const token of run) textSteps(token, steps).push(DELIMITER);
  });
  return steps;
}
