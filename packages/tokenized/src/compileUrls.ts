import { checkList } from "@x/expression/internal";
import { hostOf, parseUrl } from "./urls/parseUrl.js";
import { parseUrlRule, type UrlRule } from "./urls/parseUrlRule.js";

declare const URL: new (text: string) => object;

/**
 * Compiles an allow list of rules like `scheme://host:port/path`, in which a leading `!` makes an exclusion. The
 * function takes text or a `URL`, which passes if some rule matches it and no exclusion does. Both are normalised as
 * `URL` does it. It judges the text, and not the address that a name resolves to.
 *
 * @throws {ParseError} if a rule is invalid.
 * @throws {RangeError} if the list has only exclusions.
 * @example
 * const isAllowed = compileUrls(["https://*.shop.test", "http://localhost:*"]);
 * ["https://a.shop.test/cart", "https://shop.test.evil.test"].filter(isAllowed); // ["https://a.shop.test/cart"]
 */
export function compileUrls(rules: Iterable<string>): (url: unknown) => boolean {
  const allowed: UrlRule[] = [];
  const excluded: UrlRule[] = [];
  for (const rule of checkList(rules, "rules")) {
    const matches = parseUrlRule(rule);
    (rule.startsWith("!") ? excluded : allowed).push(matches);
  }
  if (excluded.length && !allowed.length)
    throw new RangeError('A list of only exclusions lets nothing pass; add "*://*"');

  return (given) => {
    const url = typeof given === "string" || given instanceof URL ? parseUrl(`${given}`) : undefined;
    if (!url || url.username || url.password) return false;
    // `URL` leaves the host of an unknown scheme as it is written.
    const host = hostOf(/^https?:/.test(url.protocol) ? url : parseUrl(`http://${url.hostname}`));
    const matches = (rule: UrlRule) => rule(url, host as string);
    return !!host && allowed.some(matches) && !excluded.some(matches);
  };
}
