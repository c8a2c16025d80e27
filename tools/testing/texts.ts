import { readFileSync } from "node:fs";
import fc from "fast-check";

/** Characters that trip matchers: odd cases, a pair and its halves, a line break and RegExp syntax. */
export const TRICKY: string[] = [..."aAkK\u212asSſßẞiIıİσςΣ𐐀𐐨🦊\n$\\7", "\ud83e", "\udd8a"];

/** Every text of up to `length` of these pieces, including the empty one. */
export function allTexts(pieces: Iterable<string>, length: number): string[] {
  if (!length) return [""];
  const tails = allTexts(pieces, length - 1);
  return ["", ...[...pieces].flatMap((piece) => tails.map((tail) => piece + tail))];
}

/** Random texts of up to `length` of these pieces. */
export function textOf(pieces: Iterable<string>, length = 8): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { maxLength: length, size: "max" }).map((all) => all.join(""));
}

/** A random pattern, and a candidate that is made from it, so that many pairs match. */
export function nearMatch(wildcards: Iterable<string>): fc.Arbitrary<{ pattern: string; text: string }> {
  const character = fc.constantFrom(...TRICKY);
  const literal = character.chain((each) =>
    fc.tuple(fc.constant(each), fc.constantFrom(each, each, each.toUpperCase(), each.toLowerCase())),
  );
  const wild = fc.tuple(fc.constantFrom(...wildcards), fc.oneof(character, textOf(TRICKY, 3)));
  return fc.array(fc.oneof(literal, wild), { minLength: 1, maxLength: 7 }).map((pairs) => ({
    pattern: pairs.map(([piece]) => piece).join(""),
    text: pairs.map(([, piece]) => piece).join(""),
  }));
}

/** The lines of a list in `data/`. */
export function realList(name: string): string[] {
  return readFileSync(new URL(`../../data/${name}.txt`, import.meta.url), "utf8")
    .trimEnd()
    .split("\n");
}

/**
 * Rules, with `#` for a digit, that together match every text of `2 * half` digits. To show that, a search must
 * remember a whole half.
 */
export function hardRules(half: number): string[] {
  return [..."0123456789"].map((digit) => `*${digit}${"#".repeat(half - 1)}`);
}
