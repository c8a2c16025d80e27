import type { Language, Predicate } from "../pattern/Language.js";

/** `compile`, in any language. */
export function patternTest<Parsed>(pattern: string, language: Language<Parsed>): Predicate {
  return language.test(language.parse(pattern));
}
