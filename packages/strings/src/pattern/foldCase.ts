/*
 * Invariant: two characters have one `caseOf` exactly when a RegExp with the flags `iu` finds them equal.
 * Lowering and then raising gives those classes without shipping a Unicode table; only the dotless i
 * needs an exception. The test beside this file checks every code point.
 */

/** By unit, which bounds the cache. */
let folds: Uint16Array | undefined;

/** What all cases of `character` have in common, and no other character has. */
export function caseOf(character: string): string {
  return character === "ı" ? character : character.toLowerCase().toUpperCase();
}

/** One unit for all cases of a letter, and for a few more: "ß" shares it with "s". */
export function foldUnit(unit: number): number {
  // The cases of a surrogate pair share their first half.
  if (unit >= 0xdc00 && unit <= 0xdfff) return 0xdc00;
  folds ??= new Uint16Array(0x10000);
  folds[unit] ||= caseOf(String.fromCharCode(unit)).charCodeAt(0);
  return folds[unit];
}
