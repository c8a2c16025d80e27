import { ParseError } from "@x/expression";
import { holds, parseFormula, parsePart, quote } from "@x/expression/internal";
import type { Order } from "../orders/Order.js";
import { type Candidate, type Condition, candidateOf, compileBound } from "./compileBound.js";

/** What a message may repeat in a fix. */
const SHORT = "(v?\\d{1,9}(?:\\.\\d{1,9}){0,2})";

/** Compiles the package's own language of ranges, for any order. */
export function compileBounds(
  range: string,
  order: Order,
  isVersion: (text: unknown) => boolean,
): (version: unknown) => boolean {
  try {
    const term = parseFormula(range, (text, offset) => {
      const gap = range.slice(offset + text.length).search(/\S/);
      const next = offset + text.length + gap;
      if (gap >= 0 && range[next] === "!")
        throw new ParseError("Put & before !", "missing-operator", range, next);
      return parseBounds(text, order, text === range.trim());
    });
    return (version) => isVersion(version) && holds(term, allHold, candidateOf(version as string));
  } catch (error) {
    if (error instanceof ParseError) error.message += schemeHint(range);
    throw error;
  }
}

/** Names the scheme whose language a range that failed seems to be in. */
function schemeHint(range: string): string {
  if (/^\s*(\[|\([^,()]*,)/.test(range)) return "; Maven's ranges need the scheme maven";
  return /[~=]=|,\s*!=|\d!\d/.test(range) ? "; Python's specifiers need the scheme pep440" : "";
}

/** A fix is spelt out only if `isWhole` says that the text is all of the range. */
function parseBounds(text: string, order: Order, isWhole: boolean): Condition[] {
  const fixOf = (between: string, fix: string) => {
    const form = new RegExp(`^${SHORT}${between}${SHORT}$`, "i");
    return isWhole && form.test(text) && `write ${quote(text.replace(form, fix))}`;
  };
  const conditions: Condition[] = [];
  let hasUnsigned = false;
  for (const match of text.matchAll(/(?:^|[\s,]+)([<>]=?|[=^~]|)\s*([^\s,]*)/g)) {
    const [whole, sign, version] = match;
    const offset = match.index + whole.length - version.length;
    const fail = (reason: string, code: string) => {
      throw new ParseError(reason, code, text, offset);
    };
    if (!version) fail("A version is missing", "missing-version");
    if (version === "-") {
      fail(
        `A range has no dash; ${fixOf("\\s+-\\s+", ">=$1 <=$2") || "put >= and <= before its ends"}`,
        "hyphen-range",
      );
    }
    if (/^[<>=^~]/.test(version)) fail("The signs are <, <=, =, >=, >, ^ and ~", "unknown-sign");
    if (!sign && version === "*") continue;
    conditions.push(parsePart(text, offset, version, () => compileBound(sign, version, order)));
    if (!sign && hasUnsigned) {
      fail(
        `Both bounds must hold; for either, ${fixOf("[\\s,]+", "$1 | $2") || "put | between them"}`,
        "missing-operator",
      );
    }
    hasUnsigned ||= !sign;
  }
  return conditions;
}

function allHold(conditions: Condition[], candidate: Candidate): boolean {
  return conditions.every((condition) => condition(candidate));
}
