import { quote } from "@x/expression/internal";
import { escapeText } from "@x/strings/internal";
import { type DialectOptions, type TokenizedOptions, tokenizedLanguage } from "./syntax/options.js";

/**
 * Makes `text` one literal segment of a pattern or an expression. Compile the result with the same options.
 *
 * @throws {RangeError} if `text` is empty or contains the delimiter, or if no valid candidate has such a segment,
 * like `..` in `globstar` and `#` in `mqtt`.
 * @example
 * escapePattern("R&D", { delimiter: "/", escape: "~" }); // "R~&D"
 */
export function escapePattern(text: string, options: TokenizedOptions & { escape: string }): string {
  const { segmentation, symbols, escape: escapeChar } = tokenizedLanguage(options);
  const { delimiter, reserved } = segmentation;
  const { specials = [] } = (options as DialectOptions).dialect ?? {};
  const escaped = escapeText(text, { symbols: symbols.concat(specials), escape: escapeChar });
  if (!text) throw new RangeError("A segment cannot be empty");
  if (text.includes(delimiter)) {
    throw new RangeError(`A segment cannot contain the delimiter, as ${quote(text)} does`);
  }
  if (reserved?.includes(text)) throw new RangeError(`No valid candidate has the segment ${quote(text)}`);
  return escaped;
}
