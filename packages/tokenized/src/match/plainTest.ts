import {
  differs,
  literalRow,
  literalTest,
  type Pattern,
  type Predicate,
  placeRuns,
  type Tokens,
} from "@x/strings/internal";
import { Delimiter } from "./Delimiter.js";
import { endInGap } from "./endInGap.js";
import { ANY_TOKEN, isAnyToken, TokenRun } from "./TokenRun.js";

/**
 * The predicate for a pattern of the package's own syntax, where empty tokens are dropped.
 *
 * Most candidates differ from its lead, the literal tokens that it starts with, or lack a literal text behind
 * that. Both are quicker to see than where their tokens are, and only a spare delimiter can excuse them.
 */
export function plainTest(
  pattern: Tokens<Pattern<string>>,
  separator: string,
  ignoreCase = false,
): Predicate {
  const delimiter = new Delimiter(separator);
  const [first, ...others] = endInGap(pattern).runs;
  const tokenOf = (token: Pattern<string>) => (isAnyToken(token) ? ANY_TOKEN : literalRow(token, ignoreCase));
  const texts: string[] = [];
  // In a lead, a delimiter of several units could hide a spare one.
  while (separator.length === 1 && first[texts.length]?.runs.length === 1)
    texts.push(first[texts.length].runs[0]);
  const lead = [...texts, ""].join(separator);
  const behindLead = [first.slice(texts.length), ...others];
  const [whole, rest] = [[first, ...others], behindLead].map((runs) =>
    runs.map((run) => new TokenRun(run.map(tokenOf), delimiter)),
  );
  const literals = behindLead.flat().flatMap((token) => token.runs);
  const holdsLiterals = literals.some(Boolean) && literalTest(["", ...literals], ignoreCase, () => true);
  const closing = separator.charCodeAt(separator.length - 1);

  return (text) => {
    if (typeof text !== "string") return false;
    let at = 0;
    for (; at < lead.length && at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === lead.charCodeAt(at)) continue;
      if (unit !== closing && unit < 0xd800 && differs(unit, lead.charCodeAt(at), ignoreCase)) return false;
      break;
    }
    if (holdsLiterals && !holdsLiterals(text) && text.charCodeAt(text.length - 1) !== closing) return false;
    const hasLead = at === lead.length;
    return placeRuns(hasLead ? rest : whole, text, delimiter.skip(text, hasLead ? at : 0), text.length + 1);
  };
}
