import { caseOf } from "./caseOf.js";

/** No later code point has a case. */
const LAST_CASED = 0x1ffff;

let variants: Map<number, number[]> | undefined;

/** For each character that has a case, all characters that equal it if case is ignored. The table is built on first use. */
export function caseVariants(): ReadonlyMap<number, readonly number[]> {
  if (!variants) {
    variants = new Map();
    const byCase = new Map<string, number[]>();
    for (let code = 0; code <= LAST_CASED; code++) {
      if (!/\p{Changes_When_Casemapped}/u.test(String.fromCodePoint(code))) continue;
      const group = byCase.get(caseOf(code)) ?? [];
      group.push(code);
      byCase.set(caseOf(code), group);
      variants.set(code, group);
    }
  }
  return variants;
}
