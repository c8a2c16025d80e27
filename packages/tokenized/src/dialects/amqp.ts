import { patternOf, type SegmentPattern } from "@x/strings/internal";
import type { TokenizedOptions } from "../syntax/options.js";
import { ANY_SEGMENT } from "../syntax/segments.js";
import { dialect } from "./dialect.js";
import type { ParserOptions } from "./dialectLanguage.js";
import { splitSegments, unescaped } from "./splitSegments.js";

/**
 * Reads the binding keys of an AMQP topic exchange: `*` is one word, and `#` is zero or more. Empty words count.
 *
 * @example
 * ["stock", "stock.usd.nyse", "bond.usd"].filter(compile("stock.#", amqp)); // ["stock", "stock.usd.nyse"]
 */
export const amqp: Readonly<TokenizedOptions> = /* @__PURE__ */ dialect({
  symbols: ["#", "*", "."],
  segmentation: { delimiter: ".", emptySegments: ["first", "inner", "last"] },
  parse: parseBindingKey,
});

function parseBindingKey(source: string, options: ParserOptions): SegmentPattern[] {
  const words = splitSegments(source, ".", options.escape);
  const parts = words.map((word) =>
    word === "#" ? 0 : word === "*" ? ANY_SEGMENT : unescaped(word, options.escape),
  );
  return [patternOf(source ? parts : [])];
}
