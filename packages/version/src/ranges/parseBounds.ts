import { ParseError } from "@x/expression";
import { parseCheckingFix, parseExpression, parsePart } from "@x/expression/internal";
import type { Order } from "../orders/Order.js";
import { leadingNumbersOf, type OrderPoint, parseBound } from "./parseBound.js";
import { allOf, type Bound, type Labeller, labelled, outside, type Range } from "./Range.js";

/** A version that a message may repeat in a fix. */
const SHORT = "(v?\\d{1,9}(?:\\.\\d{1,9}){0,2})";

/** Parses the package's own range language, for any order. */
export function parseBounds(
  range: string,
  order: Order,
  isVersion: (text: unknown) => boolean,
  label?: Labeller,
): Range<OrderPoint> {
  const join = (kind: "all" | "any") => (left: Range<OrderPoint>, right: Range<OrderPoint>) => {
    // A chain stays one level deep, however long it gets.
    const chain = left.kind === kind && "parts" in left ? left : { kind, parts: [left] };
    chain.parts.push(right);
    return chain;
  };
  const parse = (source: string) => {
    const create = (text: string, offset: number) => {
      const gap = source.slice(offset + text.length).search(/\S/);
      const next = offset + text.length + gap;
      if (gap >= 0 && source[next] === "!")
        throw new ParseError("Put & before !", "missing-operator", source, next);
      const { bounds, texts } = parseTerm(text, order, text === source.trim());
      const parts = admitPrereleases(bounds, order, isVersion).map((bound, i) =>
        labelled(bound, texts[i], label),
      );
      return labelled(allOf(parts), text, label);
    };
    return parseExpression<Range<OrderPoint>>(source, {
      create,
      and: join("all"),
      or: join("any"),
      not: outside,
    });
  };
  try {
    return parseCheckingFix(range, parse);
  } catch (error) {
    if (error instanceof ParseError) error.message += schemeHint(range);
    throw error;
  }
}

/** Names the scheme whose language an invalid range seems to be written in. */
function schemeHint(range: string): string {
  if (/^\s*(\[|\([^,()]*,)/.test(range)) return "; Maven's ranges need the scheme maven";
  if (range.includes("~>")) return "; ~> needs the scheme rubygems";
  return /[~=]=|,\s*!=|\d!\d/.test(range) ? "; Python's specifiers need the scheme pep440" : "";
}

/** Parses bounds that must all hold. A fix is offered only if `isWhole` says that they are the whole range. */
function parseTerm(
  text: string,
  order: Order,
  isWhole: boolean,
): { bounds: Bound<OrderPoint>[]; texts: string[] } {
  const fixOf = (between: string, fix: string) => {
    const form = new RegExp(`^${SHORT}${between}${SHORT}$`, "i");
    return isWhole && form.test(text) ? text.replace(form, fix) : undefined;
  };
  const bounds: Bound<OrderPoint>[] = [];
  /** For each bound, how it is written. */
  const texts: string[] = [];
  let hasBareVersion = false;
  for (const match of text.matchAll(/(?:^|[\s,]+)([<>]=?|[=^~]|)\s*([^\s,]*)/g)) {
    const [whole, operator, version] = match;
    const offset = match.index + whole.length - version.length;
    const fail = (reason: string, code: string, fix?: string) => {
      throw new ParseError(reason, code, text, offset, fix);
    };
    if (!version) fail("A version is missing", "missing-version");
    if (version === "-") {
      const fix = fixOf("\\s+-\\s+", ">=$1 <=$2");
      fail(
        `A range has no dash; ${fix ? `write "${fix}"` : "put >= and <= before its ends"}`,
        "hyphen-range",
        fix,
      );
    }
    if (/^[<>=^~]/.test(version)) fail("The operators are <, <=, =, >=, >, ^ and ~", "unknown-sign");
    if (!operator && version === "*") continue;
    bounds.push(...parsePart(text, offset, version, () => parseBound(operator, version, order)));
    while (texts.length < bounds.length) texts.push(operator + version);
    if (!operator && hasBareVersion) {
      const fix = fixOf("[\\s,]+", "$1 | $2");
      fail(
        `Both bounds must hold; for either, ${fix ? `write "${fix}"` : "put | between them"}`,
        "missing-operator",
        fix,
      );
    }
    hasBareVersion ||= !operator;
  }
  return { bounds, texts };
}

/**
 * `<7.3.0` is a span, and so leaves out the pre-releases of 7.3.0. If another bound names one of those, as in
 * `>=7.3.0-canary.0 <7.3.0`, they are meant, so it compares by the order.
 */
function admitPrereleases(
  bounds: Bound<OrderPoint>[],
  order: Order,
  isVersion: (text: unknown) => boolean,
): Bound<OrderPoint>[] {
  const normalized = (numbers: string) => numbers.replace(/\b0+\B/g, "").replace(/(\.0)+$/, "");
  const releases = new Map<string, string>();
  for (const { text, point } of bounds.length > 1 ? bounds : []) {
    const release = leadingNumbersOf(text);
    if (!point.span && isVersion(release) && order(text, release) < 0)
      releases.set(normalized(release), release);
  }
  return bounds.map((bound) => {
    const release = releases.size && bound.point.isImplied && releases.get(normalized(bound.text));
    return release ? { kind: "<", point: { text: release, span: 0 }, text: release } : bound;
  });
}
