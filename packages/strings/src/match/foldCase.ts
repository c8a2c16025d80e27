/*
 * Invariant: two code points fold alike exactly when a RegExp with the flags `iu` finds them equal.
 * Lowering and then raising gives those classes without shipping a Unicode table; only the dotless i
 * needs an exception. The test beside this file checks every code point.
 */

const DOTLESS_I = 0x131;
/** No script past this point has case. It also bounds the cache. */
const CASED_END = 0x20000;

const folds: string[] = [];

/** Gives one result for all texts that differ only in case, and for a few more: "ß" and "ss", "ı" and "i". */
export function foldText(text: string): string {
  return text.toLowerCase().toUpperCase();
}

function fold(code: number): string | number {
  if (code >= CASED_END || code === DOTLESS_I) return code;
  folds[code] ??= foldText(String.fromCodePoint(code));
  return folds[code];
}

/** Whether two different code points are cases of one letter. */
export function differInCase(a: number, b: number): boolean {
  if ((a | b) > 0x7f) return fold(a) === fold(b);
  return (a ^ b) === 0x20 && (a | b) >= 0x61 && (a | b) <= 0x7a;
}
