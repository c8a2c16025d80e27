import { literalRow, patternOf, type Tokens } from "@x/strings/internal";
import type { TokenizedOptions } from "../syntax/options.js";
import { ANY, literal } from "../syntax/tokens.js";
import { dialect } from "./dialect.js";
import { splitTokens } from "./splitTokens.js";

/**
 * Reads the binding keys of an AMQP topic exchange: `*` is one word and `#` zero or more. Empty words count.
 *
 * @example
 * ["stock", "stock.usd.nyse", "bond.usd"].filter(compile("stock.#", amqp)); // ["stock", "stock.usd.nyse"]
 */
export const amqp: Readonly<TokenizedOptions> = /* @__PURE__ */ dialect({
  delimiter: ".",
  empty: "anywhere",
  symbols: ["#", "*", "."],
  parse: parseBindingKey,
  rowOf: literalRow,
});

function parseBindingKey(source: string, escapeChar: string | undefined): Tokens {
  const tokens = splitTokens(source, ".", [], escapeChar);
  const parts = tokens.map(({ written, text }) =>
    written === "#" ? 0 : written === "*" ? ANY : literal(text),
  );
  return patternOf(source ? parts : []);
}
