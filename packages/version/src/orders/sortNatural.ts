/*
 * The fast path of `sortVersions`. A plain version, such as `v1.2.3` or `1.2.3-beta.4`, is read once into six
 * integers: four leading numbers, the rank of its word, and the number behind that.
 *
 * Invariant: two plain versions compare by their integers just as by `compareNatural`, which decides all other pairs.
 */
import { compareBuilds } from "./compareBuilds.js";
import { compareNatural } from "./compareNatural.js";
import { RANKS } from "./naturalKey.js";

const WIDTH = 6;
const RANK = 4;
const COUNT = 5;
/** In place of a rank. */
const RELEASE = 99;
const NOT_PLAIN = -1;

/** `versions`, ascending by `compareNatural` and then by their builds. Equal ones keep their order. */
export function sortNatural(versions: string[]): string[] {
  const integers = new Int32Array(WIDTH * versions.length);
  const places = versions.map((version, i) => {
    integers[WIDTH * i + RANK] =
      typeof version === "string" ? readPlain(version, integers, WIDTH * i) : NOT_PLAIN;
    return WIDTH * i;
  });
  places.sort((a, b) => {
    if ((integers[a + RANK] | integers[b + RANK]) < 0) {
      const first = versions[a / WIDTH];
      const second = versions[b / WIDTH];
      return compareNatural(first, second) || compareBuilds(first, second);
    }
    let i = 0;
    while (i < COUNT && integers[a + i] === integers[b + i]) i++;
    return integers[a + i] - integers[b + i];
  });
  return places.map((place) => versions[place / WIDTH]);
}

/** Writes the numbers of `text` from `place` on, and gives its rank. */
function readPlain(text: string, integers: Int32Array, place: number): number {
  let rank = RELEASE;
  let at = text[0] === "v" ? 1 : 0;
  for (let slot = 0; ; slot++) {
    const start = at;
    let value = 0;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - 0x30;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === start || at - start > 9) return NOT_PLAIN;
    integers[place + slot] = value;
    if (at === text.length) return rank;
    if (slot === COUNT) return NOT_PLAIN;
    const separator = text.charCodeAt(at++);
    if (separator === 0x2e && slot < RANK - 1) continue;
    if (separator !== 0x2d) return NOT_PLAIN;

    const word = at;
    while (at < text.length && text.charCodeAt(at) >= 0x61) at++;
    rank = RANKS.indexOf(text.slice(word, at));
    if (rank < 0) return NOT_PLAIN;
    if (at < text.length && text[at] === ".") at++;
    slot = COUNT - 1;
  }
}
