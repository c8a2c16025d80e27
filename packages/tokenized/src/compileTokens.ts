import { compileSegments, type Predicate, placeRuns, type Row } from "@x/strings/internal";
import type { TokenizedOptions } from "./options.js";
import { parseTokens, type TokenGroup } from "./parseTokens.js";
import { TokenRun, tokenOf } from "./TokenRun.js";

/** The runs of a parsed pattern. */
export function tokenRow(groups: TokenGroup[], { delimiter, ignoreCase }: TokenizedOptions): Row<string> {
  return groups.map((group) => {
    const tokens = group.map((literals) => tokenOf(literals, ignoreCase));
    const end = group.findIndex((literals) => ignoreCase || literals.length > 1);
    return new TokenRun(tokens, delimiter, group.slice(0, end < 0 ? undefined : end).flat());
  });
}

/** The same for a yes or no alone. `a..*` becomes `a.*..`, which means the same and needs no look at the end. */
export function quickRow(groups: TokenGroup[], options: TokenizedOptions): Row<string> {
  const [before, last] = groups.slice(-2);
  const endsInAny = last?.length === 1 && !last[0].join("");
  return tokenRow(endsInAny ? [...groups.slice(0, -2), [...before, ...last], []] : groups, options);
}

/**
 * The predicate for a pattern, with options that are already checked.
 *
 * Most candidates fail on their first unit, or on the literal texts behind the first run, and that is quicker
 * to see than where their tokens are. Both checks are anchored, so a delimiter at that end overrules them.
 */
export function compileTokens(pattern: string, options: TokenizedOptions): Predicate {
  const { delimiter, ignoreCase } = options;
  const groups = parseTokens(pattern, options);
  const row = quickRow(groups, options);

  const head = groups[0][0][0];
  const firstUnit = head && !ignoreCase ? head.charCodeAt(0) : -1;
  const middle = groups.slice(1).flat(2).slice(0, -1).filter(Boolean);
  const tail = groups.flat(2).pop() as string;
  const holdsLiterals =
    tail || middle.length ? compileSegments(["", ...middle, tail], ignoreCase) : undefined;
  const opening = delimiter.charCodeAt(0);
  const closing = delimiter.charCodeAt(delimiter.length - 1);

  return (text) => {
    if (typeof text !== "string" || !text) return false;
    const unit = text.charCodeAt(0);
    if (firstUnit >= 0 && unit !== firstUnit && unit !== opening) return false;
    if (holdsLiterals && !holdsLiterals(text) && text.charCodeAt(text.length - 1) !== closing) return false;
    return placeRuns(row, text, 0, text.length);
  };
}
