import { quote } from "@x/expression/internal";
import { escapeText } from "@x/strings/internal";
import { type TokenizedOptions, tokenLanguage } from "./syntax/options.js";

/**
 * Makes `text` one literal token of a pattern or an expression. Compile the result with the same options.
 *
 * @throws {RangeError} if `text` is empty or holds the delimiter, or if it is `.` or `..` in `globstar`.
 * @example
 * escapePattern("R&D", { delimiter: "/", escape: "~" }); // "R~&D"
 */
export function escapePattern(text: string, options: TokenizedOptions & { escape: string }): string {
  const { delimiter, reserved, specials = [], symbols, escape: escapeChar } = tokenLanguage(options);
  const escaped = escapeText(text, { symbols: symbols.concat(specials), escape: escapeChar });
  if (!text) throw new RangeError("A token cannot be empty");
  if (text.includes(delimiter)) {
    throw new RangeError(`A token cannot hold the delimiter, as ${quote(text)} does`);
  }
  if (reserved?.includes(text)) throw new RangeError(`No candidate has the token ${quote(text)}`);
  return escaped;
}
