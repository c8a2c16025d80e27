import { ParseError } from "./ParseError.js";

/** Throws a `TypeError` that says what `name` must be, unless `isRight`. */
export function check(isRight: unknown, name: string, expected: string): asserts isRight {
  if (!isRight) throw new TypeError(`${name} must be ${expected}`);
}

/** Throws unless the value is a string. */
export function checkString(value: unknown, name: string): asserts value is string {
  check(typeof value === "string", name, "a string");
}

/** Throws unless the value is `true` or `false`. */
export function checkBoolean(value: unknown, name: string): void {
  check(typeof value === "boolean", name, "a boolean");
}

/** Throws unless the value is one code point. Half a surrogate pair would cut other characters in two. */
export function checkCharacter(value: unknown, name: string): void {
  check(typeof value === "string" && /^\P{Cs}$/u.test(value), name, "one character");
}

/** Throws unless the value is a whole number from 0 to `max`. */
export function checkCount(value: number, name: string, max: number = Number.MAX_SAFE_INTEGER): number {
  check(typeof value === "number", name, "a number");
  if (Number.isInteger(value) && value >= 0 && value <= max) return value;
  throw new RangeError(`${name} must be a whole number from 0 to ${max}, not ${value}`);
}

/** Throws unless `values` is iterable. */
export function checkIterable<T>(values: Iterable<T>, name: string): Iterable<T> {
  check(values?.[Symbol.iterator], name, "iterable");
  return values;
}

/** The longest pattern, in UTF-16 code units. */
export const MAX_PATTERN_LENGTH = 65_536;

/** Throws unless the text for a parser is a string of at most `limit` code units. */
export function checkSource(source: string, name: string, limit: number): void {
  checkString(source, name);
  if (source.length > limit) {
    throw new ParseError(`The ${name} is over the limit of ${limit} units`, "too-long", source, limit);
  }
}

const MAX_NESTING = 256;

/** Throws if what opens at `offset` in `source` is nested too deeply. That bounds the recursion of a parser. */
export function checkNesting(depth: number, source: string, offset: number): void {
  if (depth > MAX_NESTING) {
    throw new ParseError(`Nesting is over the limit of ${MAX_NESTING}`, "too-deep", source, offset);
  }
}

/** Throws unless `values` is a list. A string is iterable, but here it is a mistake; `hint` says what to do about it. */
export function checkList<T>(values: Iterable<T>, name: string, hint = ""): Iterable<T> {
  check(typeof values !== "string", name, `a list, not one string${hint}`);
  return checkIterable(values, name);
}
