/*
 * Invariant: two characters have one `caseOf` exactly when a RegExp with the flags `iu` finds them equal.
 * Lowering and then raising gives those classes without shipping a Unicode table; only the dotless i
 * needs an exception. The test beside this file checks every code point.
 */

const DOTLESS_I = 0x131;

/** By code point, which bounds the cache. An array that is long from the start stays quick to read. */
let cases: string[] | undefined;

/** What all cases of a letter have in common, and no other character has. */
export function caseOf(code: number): string {
  cases ??= Array(0x20000);
  cases[code] ??= code === DOTLESS_I ? "" : String.fromCodePoint(code).toLowerCase().toUpperCase();
  return cases[code];
}

/** Whether two code points cannot stand for each other. */
export function differs(a: number, b: number, ignoreCase: boolean | undefined): boolean {
  // In ASCII, the cases of a letter differ in one bit, which mostly decides.
  return a !== b && (ignoreCase !== true || ((a | b) < 0x80 && (a ^ b) !== 0x20) || caseOf(a) !== caseOf(b));
}
