import type { Sign } from "./Order.js";

/** Parts that compare from the left. Where two keys first differ, both hold text or both hold numbers. */
export type Key = (number | bigint | string)[];

/** Compares keys. One that begins another is the lower. */
export function compareKeys(a: Key, b: Key): Sign {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] < b[i]) return -1;
    if (a[i] > b[i]) return 1;
  }
  return Math.sign(a.length - b.length) as Sign;
}
