import { DELIMITER, type Layout, STAR, TOKENS, type Tokens, textSteps } from "@x/strings/internal";
import { endInGap } from "../match/endInGap.js";
import type { TokenLanguage } from "./TokenLanguage.js";

/** Joining reads the whole text. Past this many units for each rule, trying every rule is no slower. */
const UNITS_PER_RULE = 64;

/** How patterns and candidates of a language of tokens are laid out, for maps, lists and analysis. */
export function tokenLayout(language: TokenLanguage): Layout<Tokens> {
  const { delimiter, empty, trim, symbols } = language;
  const doubled = delimiter + delimiter;
  const joint = delimiter.length > 1 ? "\0" : delimiter;

  const join = (text: string, ruleCount: number) => {
    if (empty !== "dropped") return trim ? trim(text) : text;
    if (text.length > UNITS_PER_RULE * (ruleCount + 64)) return undefined;
    if (joint !== delimiter) {
      if (text.includes(joint)) return undefined;
    } else if (text[0] !== joint && text[text.length - 1] !== joint && !text.includes(doubled)) return text;
    return text.split(delimiter).filter(Boolean).join(joint);
  };
  const everything = empty === "dropped" ? ["*", `*${doubled}*`] : [symbols[0]];
  return { steps: tokenSteps, tokens: { cut: language, everything, joint: joint.charCodeAt(0), join } };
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
