import { differs, type Predicate, placeRuns, type Tokens } from "@x/strings/internal";
import type { Clues } from "./cluesOf.js";
import type { Delimiter } from "./Delimiter.js";
import { endInGap } from "./endInGap.js";
import { leadOf } from "./leadOf.js";
import { type TokenSyntax, tokenRow } from "./tokenRow.js";

/** The predicate for a pattern of tokens. Most candidates miss its lead or a clue, which only a spare delimiter can excuse. */
export function tokenTest(
  pattern: Tokens,
  delimiter: Delimiter,
  syntax: TokenSyntax,
  { tail, key }: Clues,
): Predicate {
  const { ignoreCase } = syntax;
  // In a lead, a delimiter of several units could hide a spare one.
  const lead = delimiter.unit < 0 ? [] : leadOf(pattern);
  const head = [...lead, ""].join(delimiter.text);
  const tokens = endInGap(pattern);
  const whole = tokenRow(tokens, delimiter, syntax);
  const rest = [
    ...tokenRow({ runs: [tokens.runs[0].slice(lead.length)] }, delimiter, syntax),
    ...whole.slice(1),
  ];
  const closing = delimiter.text.charCodeAt(delimiter.text.length - 1);

  return (text) => {
    if (typeof text !== "string") return false;
    const { length } = text;
    if (tail !== undefined && tail.atEnd(text, 0, length) < 0 && text.charCodeAt(length - 1) !== closing)
      return false;
    let at = 0;
    for (; at < head.length && at < length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === head.charCodeAt(at)) continue;
      if (unit !== closing && unit < 0xd800 && differs(unit, head.charCodeAt(at), ignoreCase)) return false;
      break;
    }
    if (key !== undefined && key.leftmost(text, 0, length) < 0) return false;
    const hasLead = at === head.length;
    return placeRuns(hasLead ? rest : whole, text, delimiter.skip(text, hasLead ? at : 0), length + 1);
  };
}
