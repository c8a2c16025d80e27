/*
 * Invariant: two characters fold alike exactly when a RegExp with the flags `iu` finds them equal.
 * Lowering and then raising gives those classes without shipping a Unicode table; only the dotless i
 * needs an exception. The test beside this file checks every code point.
 */

const DOTLESS_I = 0x131;

/** By code point, for the planes that have letters with case. That bounds the cache. */
let folds: Int32Array | undefined;

/** A number below 2 ** 30 that all cases of a letter share, and no other character has. */
export function foldCase(code: number): number {
  folds ??= new Int32Array(0x20000);
  return folds[code] || learn(code, folds);
}

function learn(code: number, known: Int32Array): number {
  let fold = 0;
  // Several characters, as "SS" for "ß", make a number that lies above every code point.
  for (const character of String.fromCodePoint(code).toLowerCase().toUpperCase()) {
    fold = (fold * 20011 + (character.codePointAt(0) as number)) % 2 ** 30;
  }
  known[code] = fold = code === DOTLESS_I ? code : fold;
  return fold;
}
