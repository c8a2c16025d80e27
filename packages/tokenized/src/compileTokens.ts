import { compileSegments, type Predicate, placeRuns, type Row } from "@x/strings/internal";
import type { TokenizedOptions } from "./options.js";
import { parseTokens, type TokenGroup } from "./parseTokens.js";
import { TokenRun, tokenOf } from "./TokenRun.js";

/** The runs of a parsed pattern. */
export function tokenRow(groups: TokenGroup[], { delimiter, ignoreCase }: TokenizedOptions): Row<string> {
  return groups.map((group) => {
    const tokens = group.map((literals) => tokenOf(literals, ignoreCase));
    return new TokenRun(tokens, delimiter);
  });
}

/**
 * The predicate for a pattern, with options that are already checked.
 *
 * Most candidates fail on the pattern's literal texts alone, which is quicker to see than where their
 * tokens are. That check is anchored, so it says nothing of a candidate with a delimiter at either end.
 */
export function compileTokens(pattern: string, options: TokenizedOptions): Predicate {
  const groups = parseTokens(pattern, options);
  const row = tokenRow(groups, options);
  const literals = groups.flat(2).filter((literal, i, all) => literal || !i || i === all.length - 1);
  const holdsLiterals = compileSegments(literals, options.ignoreCase);
  const first = options.delimiter.charCodeAt(0);
  const last = options.delimiter.charCodeAt(options.delimiter.length - 1);
  return (text) =>
    typeof text === "string" &&
    text !== "" &&
    (holdsLiterals(text) || text.charCodeAt(0) === first || text.charCodeAt(text.length - 1) === last) &&
    placeRuns(row, text, 0, text.length);
}
