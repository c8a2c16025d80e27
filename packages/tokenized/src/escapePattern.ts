import { quote } from "@x/expression/internal";
import { escapeText } from "@x/strings/internal";
import { readTokenizedOptions, syntaxOf, type TokenizedOptions } from "./options.js";

/**
 * Makes `text` one literal token of a pattern or an expression. Compile the result with the same `escape`.
 *
 * @throws {RangeError} if `text` is empty or holds the delimiter, since no token does.
 * @example
 * escapePattern("R&D", { delimiter: "/", escape: "~" }); // "R~&D"
 */
export function escapePattern(text: string, options: TokenizedOptions & { escape: string }): string {
  const read = readTokenizedOptions(options);
  const escaped = escapeText(text, syntaxOf(read));
  if (!text) throw new RangeError("A token cannot be empty");
  if (text.includes(read.delimiter))
    throw new RangeError(`A token cannot hold the delimiter, as ${quote(text)} does`);
  return escaped;
}
