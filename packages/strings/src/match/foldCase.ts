/*
 * Invariant: two characters fold alike exactly when a RegExp with the flags `iu` finds them equal.
 * Lowering and then raising gives those classes without shipping a Unicode table; only the dotless i
 * needs an exception. The test beside this file checks every code point.
 */

const DOTLESS_I = 0x131;

/** By unit, which bounds the cache. */
const folds: string[] = [];

/** Gives one result for all texts that differ only in case, and for a few more: "ß" and "ss", "ı" and "i". */
export function foldText(text: string): string {
  return text.toLowerCase().toUpperCase();
}

function fold(unit: number, literal: string, i: number): string | number {
  if (unit === DOTLESS_I) return unit;
  const isSecondHalf = unit >> 10 === 0xdc00 >> 10;
  if (isSecondHalf) return foldText(literal[i - 1] + String.fromCharCode(unit));
  folds[unit] ??= foldText(String.fromCharCode(unit));
  return folds[unit];
}

/**
 * Whether two different units, for place `i` of `literal`, are cases of one letter. The cases of a surrogate
 * pair share their first half, so the one in `literal` serves for both.
 */
export function differInCase(a: number, b: number, literal: string, i: number): boolean {
  if ((a | b) > 0x7f) return fold(a, literal, i) === fold(b, literal, i);
  return (a ^ b) === 0x20 && (a | b) >= 0x61 && (a | b) <= 0x7a;
}
