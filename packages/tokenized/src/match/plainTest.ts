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
import { ANY_TOKEN, isAnyToken, TokenRun } from "./TokenRun.js";

/**
 * The predicate for a pattern of the package's own syntax, where empty tokens are dropped.
 *
 * Most candidates differ from its lead, the literal tokens that it starts with, or lack a literal text behind
 * that. Both are quicker to see than where their tokens are, and only a spare delimiter can excuse them.
 */
export function plainTest(
  { runs }: Tokens<Pattern<string>>,
  separator: string,
  ignoreCase: boolean | undefined,
): Predicate {
  const delimiter = new Delimiter(separator);
  const [first, ...others] = runs;
  // `a..*` means the same as `a.*..`, which needs no look at the end.
  const last = others.at(-1);
  const endsInAny = last?.length === 1 && isAnyToken(last[0]);
  const rowFrom = (skipped: number) => {
    const all = [first.slice(skipped), ...others];
    if (endsInAny) all.splice(-2, 2, [...all[all.length - 2], ...last], []);
    const tokenOf = (token: Pattern<string>) =>
      isAnyToken(token) ? ANY_TOKEN : literalRow(token, ignoreCase);
    return all.map((run) => new TokenRun(run.map(tokenOf), delimiter));
  };

  const lead: number[] = [];
  let count = 0;
  // A letter, or several units, could hide a spare delimiter in the lead.
  while (/^[^a-z\x80-\uffff]$/i.test(separator) && first[count]?.runs.length === 1) {
    for (const unit of (first[count++].runs[0] + separator).split("")) lead.push(unit.charCodeAt(0));
  }
  const [whole, rest] = [0, count].map(rowFrom);
  const literals = runs
    .flat()
    .slice(count)
    .flatMap((token) => token.runs);
  const holdsLiterals = literals.join("")
    ? literalTest(["", ...literals], ignoreCase, () => true)
    : undefined;
  const closing = separator.charCodeAt(separator.length - 1);

  return (text) => {
    if (typeof text !== "string" || !text.length) return false;
    let at = 0;
    for (; at < lead.length && at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === lead[at]) continue;
      if (unit !== closing && differs(unit, lead[at], ignoreCase)) return false;
      break;
    }
    if (holdsLiterals && !holdsLiterals(text) && text.charCodeAt(text.length - 1) !== closing) return false;
    const hasLead = at === lead.length;
    return placeRuns(hasLead ? rest : whole, text, delimiter.skip(text, hasLead ? at : 0), text.length + 1);
  };
}
