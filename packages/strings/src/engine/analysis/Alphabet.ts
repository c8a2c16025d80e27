import { type CharSet, CODE_POINTS, contains } from "../pattern/CharSet.js";
import { caseVariants } from "../pattern/caseVariants.js";
import { charSetOf } from "../pattern/charSetOf.js";
import type { CharStep } from "./Step.js";

/** The characters that make the best examples, in order. Rare letters come first, since few rules name them. */
const PREFERRED =
  "xyzqjkwvbfghmpucdlnrstaeio0123456789XYZQJKWVBFGHMPUCDLNRSTAEIO_-+=~@%^,;:.!#$&'()*<>?[]`{|}\"/\\";
/** The start of a large block of visible characters that have no case. */
const FIRST_IDEOGRAPH = 0x4e00;

/** The sets that the patterns of a search are waiting for at one position. */
export interface Expected {
  /** A character in one of these sets can only make the search fail. */
  readonly harmful: Set<CharSet>;
  /** A character in one of these may help or harm. */
  readonly relevant: Set<CharSet>;
}

/** Chooses the few characters that a search must try at a position to be exact for all of Unicode. */
export class Alphabet {
  readonly #ignoreCase: boolean;
  readonly #sets = new Map<number, CharSet>();

  constructor(ignoreCase = false) {
    this.#ignoreCase = ignoreCase;
  }

  /** The characters that `step` takes. If case is ignored, a literal takes every case of its letter. */
  setOf(step: CharStep): CharSet {
    if (typeof step !== "number") return step;
    let set = this.#sets.get(step);
    if (!set) {
      set = charSetOf(this.#variantsOf(step).map((code) => [code, code]));
      this.#sets.set(step, set);
    }
    return set;
  }

  /**
   * The characters to try, best first. Each is taken by all `required` steps. `expect` adds the other patterns' sets.
   *
   * The sets split the characters into classes that no pattern can tell apart here, and one of each class is enough.
   * A class is also left out if another is in the same relevant sets and in no further harmful one: any witness that
   * uses it still is one with the other. That usually leaves one character.
   */
  choose(required: readonly CharStep[], expect: (expected: Expected) => void): number[] {
    const isAllowed = (code: number) =>
      required.every((step) => step === code || contains(this.setOf(step), code));
    const literal = required.find((step) => typeof step === "number");
    const likely = (literal === undefined ? [PREFERRED.charCodeAt(0)] : this.#variantsOf(literal)).filter(
      isAllowed,
    );
    if (literal !== undefined && likely.length < 2) return likely;

    const [harmful, relevant] = [new Set<CharSet>(), new Set<CharSet>()];
    expect({ harmful, relevant });
    const harmsOf = (code: number) => [...harmful].filter((set) => contains(set, code));
    if (likely.length && !relevant.size && !harmsOf(likely[0]).length) return [likely[0]];

    const sets = [...required.map((step) => this.setOf(step)), ...harmful, ...relevant];
    const classes = (literal === undefined ? representativesOf(sets).filter(isAllowed) : likely).map(
      (code) => ({
        code,
        isVisible: isVisible(code),
        harms: harmsOf(code),
        signature: Array.from(relevant, (set) => +contains(set, code)).join(""),
      }),
    );
    // An invisible character never replaces a visible one.
    classes.sort((a, b) => +b.isVisible - +a.isVisible || a.harms.length - b.harms.length);
    const kept: typeof classes = [];
    for (const each of classes) {
      const isReplaced = kept.some(
        ({ harms, signature }) =>
          signature === each.signature && harms.every((set) => each.harms.includes(set)),
      );
      if (!isReplaced) kept.push(each);
    }
    return kept.map(({ code }) => code);
  }

  /** The character as written comes first. */
  #variantsOf(code: number): number[] {
    return this.#ignoreCase ? [...new Set([code, ...(caseVariants().get(code) ?? [])])] : [code];
  }
}

/** One character from each range in which none of `sets` changes, best first. */
export function representativesOf(sets: readonly CharSet[]): number[] {
  const bounds = new Set([0, CODE_POINTS]);
  for (const set of sets) for (const bound of set.bounds) bounds.add(bound);
  const sorted = Int32Array.from(bounds).sort();
  const best: { code: number; rank: number }[] = [];
  for (let i = 1; i < sorted.length; i++) best.push(bestBetween(sorted[i - 1], sorted[i]));
  return best.sort((a, b) => a.rank - b.rank).map(({ code }) => code);
}

function bestBetween(start: number, end: number): { code: number; rank: number } {
  for (let rank = 0; rank < PREFERRED.length && start < 0x7f && end > 0x21; rank++) {
    const code = PREFERRED.charCodeAt(rank);
    if (code >= start && code < end) return { code, rank };
  }
  const rank = PREFERRED.length;
  if (FIRST_IDEOGRAPH >= start && FIRST_IDEOGRAPH < end) return { code: FIRST_IDEOGRAPH, rank };
  for (let code = start; code < Math.min(end, start + 64); code++)
    if (isVisible(code)) return { code, rank: rank + 1 };
  return { code: start, rank: rank + 2 };
}

/** Surrogates and private use come up in every search, so they are ruled out first. */
function isVisible(code: number): boolean {
  if (code >= 0xd800 && code < 0xf900) return false;
  return code < 0x7f ? code > 0x20 : /[\p{L}\p{N}\p{P}\p{S}]/u.test(String.fromCodePoint(code));
}
