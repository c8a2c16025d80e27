import { ParseError } from "@x/expression";
import { checkSource } from "@x/expression/internal";
import { compareLeadingNumbers, dotDate, endOfLeadingNumbers } from "../orders/leadingNumbers.js";
import type { Order } from "../orders/Order.js";
import { MAX_VERSION_LENGTH } from "../orders/readVersion.js";
import { type Relation, takes } from "./Bound.js";

/** A version that the order can read. */
export interface Candidate {
  text: string;
  /** The text from its first number on. */
  numbers: string;
}

/** One condition of a range. */
export type Condition = (candidate: Candidate) => boolean;

/** Prepares a version for bounds. */
export function candidateOf(text: string): Candidate {
  return { text, numbers: dotDate(text.slice(Math.max(text.search(/\d/), 0))) };
}

/** The condition for a sign and the version after it. */
export function compileBound(sign: string, version: string, order: Order): Condition {
  checkSource(version, "version", MAX_VERSION_LENGTH);
  const { numbers } = candidateOf(version);
  const end = endOfLeadingNumbers(numbers);
  const elements = numbers.slice(0, end).split(".");
  const rest = numbers.slice(end);

  const startsWithNumber = /^v?\d/i.test(version);
  const endsInWildcard = /^(\.[x*])+$/i.test(rest);
  if (!endsInWildcard && /^\.(\*|x\b)/i.test(rest)) {
    throw new ParseError(
      "Nothing may follow a wildcard",
      "misplaced-wildcard",
      version,
      version.length - rest.length + 1,
    );
  }
  const isSpan = startsWithNumber && (endsInWildcard || (!rest && (elements.length <= 2 || sign === "<")));
  if (!isSpan) order(version, version);

  const compare = isSpan
    ? (candidate: Candidate) => compareLeadingNumbers(candidate.numbers, numbers, elements.length)
    : (candidate: Candidate) => order(candidate.text, version);

  if (sign === "^" || sign === "~") {
    const fixed =
      sign === "~" ? Math.min(elements.length, 2) : elements.findIndex(Number) + 1 || elements.length;
    return (candidate) =>
      compareLeadingNumbers(candidate.numbers, numbers, fixed) === 0 && compare(candidate) >= 0;
  }
  return (candidate) => takes((sign || "=") as Relation, compare(candidate));
}
