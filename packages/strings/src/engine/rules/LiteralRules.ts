import { foldText } from "../pattern/foldText.js";
import { isCandidate, type Language } from "../pattern/Language.js";
import { literalOf, type SegmentPattern, type TextPattern } from "../pattern/Pattern.js";
import type { Segmentation } from "../pattern/Segmentation.js";
import type { ListSettings } from "./ListSyntax.js";
import type { Rule, Verdict } from "./Rule.js";

/** Rules without a wildcard, in a hash table. They need a fraction of the memory that a trie takes. */
export class LiteralRules {
  readonly #byKey = new Map<string, Verdict>();
  readonly #language: Language;
  readonly #join: ListSettings["join"];

  constructor({ language, join }: ListSettings) {
    this.#join = join;
    this.#language = language;
  }

  get size(): number {
    return this.#byKey.size;
  }

  /** Stores `rule` if it matches only one text, and says whether it does. */
  add({ index, source, text, patterns, result, priority }: Rule): boolean {
    const { segmentation, ignoreCase } = this.#language;
    const [pattern] = patterns;
    const delimiter = segmentation?.delimiter ?? "";
    const segments = segmentation ? (pattern as SegmentPattern).runs[0] : [pattern as TextPattern];
    const literals = segments.map(literalOf);
    if (patterns.length > 1 || pattern.runs.length > 1 || literals.includes(undefined)) return false;
    // A delimiter is matched exactly, so a key must not lose its case.
    if (ignoreCase && delimiter.toLowerCase() !== delimiter.toUpperCase()) return false;

    const joined = literals.join(delimiter);
    // If the two are equal, one string serves as both.
    const key = ignoreCase ? foldText(joined) : joined === text ? text : joined;
    const known = this.#byKey.get(key);
    if (!known || known.priority < priority) this.#byKey.set(key, { index, source, result, priority });
    return true;
  }

  /** The highest rule that matches `candidate`. */
  find(candidate: string): Verdict | undefined {
    const { segmentation, ignoreCase } = this.#language;
    const text = this.#join?.(candidate, segmentation as Segmentation) ?? candidate;
    const verdict = this.#byKey.get(ignoreCase ? foldText(text) : text);
    return verdict && isCandidate(candidate, this.#language) ? verdict : undefined;
  }
}
