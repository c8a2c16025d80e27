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

function fold(unit: number, before: number): string | number {
  if (unit === DOTLESS_I) return unit;
  if (unit >> 10 === 0x37) return foldText(String.fromCharCode(before, unit));
  folds[unit] ??= foldText(String.fromCharCode(unit));
  return folds[unit];
}

/**
 * Whether `unit` is another case of the different unit `units[i]`. The cases of a surrogate pair share their
 * first half, so the one in `units` serves for both.
 */
export function differInCase(unit: number, units: readonly number[], i: number): boolean {
  const both = unit | units[i];
  if (both > 0x7f) return fold(unit, units[i - 1]) === fold(units[i], units[i - 1]);
  return (unit ^ units[i]) === 0x20 && both >= 0x61 && both <= 0x7a;
}
