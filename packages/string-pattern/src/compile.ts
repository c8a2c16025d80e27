import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";

/**
 * Compiles a pattern in which `*` is zero or more characters and `?` is one.
 *
 * @example
 * compile("INV-####-?*", { digitWildcard: "#" })("INV-2024-A"); // true
 */
export function compile(pattern: string, options?: StringPatternOptions): (candidate: unknown) => boolean {
  const language = patternLanguage(options);
  return language.matcher(language.parse(pattern));
}
