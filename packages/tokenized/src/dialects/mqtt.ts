import { ParseError } from "@x/expression";
import { literalRow, patternOf, type Tokens } from "@x/strings/internal";
import type { TokenizedOptions } from "../syntax/options.js";
import { ANY, literal } from "../syntax/tokens.js";
import { dialect } from "./dialect.js";
import { splitTokens } from "./splitTokens.js";

/**
 * Reads MQTT topic filters: `+` is one level, and a last `#` zero or more. Empty levels count. A filter that
 * starts with a wildcard matches no topic that starts with `$`.
 *
 * @example
 * ["home", "home/hall/lamp", "/home"].filter(compile("home/#", mqtt)); // ["home", "home/hall/lamp"]
 */
export const mqtt: Readonly<TokenizedOptions> = /* @__PURE__ */ dialect({
  delimiter: "/",
  empty: "anywhere",
  symbols: ["#", "+", "/"],
  // So that no escaped text makes a shared subscription.
  specials: ["$"],
  parse: parseFilter,
  rowOf: literalRow,
  admits: (text) => text !== "",
});

function parseFilter(source: string, escapeChar: string | undefined): Tokens {
  let levels = splitTokens(source, "/", ["#", "+"], escapeChar);
  const fail = (reason: string, code: string, offset: number): never => {
    throw new ParseError(reason, code, source, offset);
  };
  if (!source) fail("The pattern is empty", "empty-pattern", 0);
  if (levels[0].written === "$share") {
    const [, group, ...filter] = levels;
    if (!group?.text || group.parts.length || !(filter[0]?.written || filter[1])) {
      fail("A shared subscription is $share, a group without wildcards, and a filter", "bad-share", 0);
    }
    levels = filter;
  }

  const parts = levels.map(({ start, written, text, parts: [wildcard] }, i) => {
    if (!wildcard) return literal(text);
    const { symbol, offset } = wildcard;
    if (written !== symbol)
      fail(`In mqtt, ${symbol} can only be a whole level`, "misplaced-wildcard", offset);
    if (symbol === "+") return ANY;
    return i === levels.length - 1
      ? 0
      : fail("In mqtt, # can only be the last level", "misplaced-wildcard", start);
  });
  return { ...patternOf(parts), hides: levels[0].parts.length ? "$" : undefined };
}
