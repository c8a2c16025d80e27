import { ParseError } from "@x/expression";
import { checkSource } from "@x/expression/internal";
import { dotDate, endOfLeadingNumbers } from "../orders/leadingNumbers.js";
import type { Order } from "../orders/Order.js";
import { MAX_VERSION_LENGTH } from "../orders/readVersion.js";
import type { Bound, Relation } from "./Range.js";

/** A point in the package's own range language, which works with any order and so cannot rely on keys. */
export interface OrderPoint {
  /** A version. For a span, the text from its first number on. */
  readonly text: string;
  /** For a span, how many leading numbers count. Otherwise 0, and the order decides. */
  readonly span: number;
  /** Whether it is a span only because plain numbers follow `<`. */
  readonly isImplied?: boolean;
}

/** `text` from its first number on, with a leading date written with dots. */
export function fromFirstNumber(text: string): string {
  return dotDate(text.slice(Math.max(text.search(/\d/), 0)));
}

/** The leading dotted numbers of a version. */
export function leadingNumbersOf(text: string): string {
  const numbers = fromFirstNumber(text);
  return numbers.slice(0, endOfLeadingNumbers(numbers));
}

/** The bounds for an operator, which may be empty, and the version after it. */
export function parseBound(operator: string, version: string, order: Order): Bound<OrderPoint>[] {
  checkSource(version, "version", MAX_VERSION_LENGTH);
  const numbers = leadingNumbersOf(version);
  const elements = numbers.split(".");
  const rest = fromFirstNumber(version).slice(numbers.length);

  const endsInWildcard = /^(\.[x*])+$/i.test(rest);
  if (!endsInWildcard && /^\.(\*|x\b)/i.test(rest)) {
    throw new ParseError(
      "Nothing may follow a wildcard",
      "misplaced-wildcard",
      version,
      version.length - rest.length + 1,
    );
  }
  const isSpan =
    /^v?\d/i.test(version) && (endsInWildcard || (!rest && (elements.length <= 2 || operator === "<")));
  // The order throws if it cannot read the version.
  if (!isSpan) order(version, version);

  const boundOf = (kind: Relation, span: number): Bound<OrderPoint> => {
    const text = span ? elements.slice(0, span).join(".") : version;
    return { kind, point: { text, span, isImplied: isSpan && operator === "<" && !endsInWildcard }, text };
  };
  const span = isSpan ? elements.length : 0;
  if (operator !== "^" && operator !== "~") return [boundOf((operator || "=") as Relation, span)];
  const fixed =
    operator === "~" ? Math.min(elements.length, 2) : elements.findIndex(Number) + 1 || elements.length;
  return [boundOf("=", fixed), boundOf(">=", span)];
}
