import { quote } from "@x/expression/internal";
import { escapeText } from "@x/strings/internal";
import { readTokenizedOptions, type TokenizedOptions } from "./options.js";

/**
 * Makes `text` one literal token of a pattern or an expression. Compile the result with the same `escape`.
 *
 * @throws {RangeError} if `text` is empty or holds the delimiter, since no token does.
 * @example
 * escapePattern("R&D", { delimiter: "/", escape: "~" }); // "R~&D"
 */
export function escapePattern(text: string, options: TokenizedOptions & { escape: string }): string {
  const read = readTokenizedOptions(options);
  // Part of a delimiter could join the one beside it, and move the cut.
  const escaped = escapeText(text, { symbols: ["*", ...read.delimiter], escape: read.escape });
  if (!text) throw new RangeError("A token cannot be empty");
  if (text.includes(read.delimiter))
    throw new RangeError(`A token cannot hold the delimiter, as ${quote(text)} does`);
  return escaped;
}
