import { ParseError } from "@x/expression";
import { check, holds, parseFormula, parsePart, quote } from "@x/expression/internal";
import { compareNatural } from "./compareNatural.js";
import { type Bound, type Candidate, candidateOf, compileBound } from "./compileBound.js";
import type { Order } from "./Order.js";

/**
 * Compiles bounds such as `>=1.8 <11`, `^2.1` and `17.*`, joined by `&`, `|`, `!` and parentheses.
 * The predicate is false for what the order cannot read. Pre-releases count like any other version.
 *
 * @throws {ParseError} if the range is bad.
 * @example
 * ["1.8.0_292", "11", "17.0.2"].filter(compileRange(">=1.8 <11 | 17.*")); // ["1.8.0_292", "17.0.2"]
 */
export function compileRange(
  expression: string,
  order: Order = compareNatural,
): (version: unknown) => boolean {
  check(typeof order === "function", "order", "a function");
  const term = parseFormula(expression, (text, offset) => {
    const gap = expression.slice(offset + text.length).search(/\S/);
    const next = offset + text.length + gap;
    if (gap >= 0 && expression[next] === "!") {
      throw new ParseError('Put "&" before "!", as in ">=1 & !=2"', "missing-operator", expression, next);
    }
    return parseBounds(text, order);
  });
  return (version) => isReadable(version, order) && holds(term, allHold, candidateOf(version));
}

function parseBounds(text: string, order: Order): Bound[] {
  const bounds: Bound[] = [];
  let unsigned: string | undefined;
  for (const match of text.matchAll(/(?:^|[\s,]+)([<>]=?|[=^~]|)\s*([^\s,]*)/g)) {
    const [whole, sign, version] = match;
    const offset = match.index + whole.length - version.length;
    const fail = (reason: string, code: string) => {
      throw new ParseError(reason, code, text, offset);
    };
    if (!version) fail("A version is missing", "missing-version");
    if (version === "-") fail('A range has no "-"; write both ends, as in ">=1 <=2"', "hyphen-range");
    if (/^[<>=^~]/.test(version)) fail("The signs are <, <=, =, >=, >, ^ and ~", "unknown-sign");
    if (!sign && version === "*") continue;
    bounds.push(parsePart(text, offset, version, () => compileBound(sign, version, order)));
    if (sign) continue;
    if (unsigned)
      fail(
        `Both bounds must hold; for either, write ${quote(`${unsigned} | ${version}`)}`,
        "missing-operator",
      );
    unsigned = version;
  }
  return bounds;
}

function allHold(bounds: Bound[], candidate: Candidate): boolean {
  return bounds.every((bound) => bound(candidate));
}

function isReadable(version: unknown, order: Order): version is string {
  if (typeof version !== "string") return false;
  try {
    order(version, version);
    return true;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}
