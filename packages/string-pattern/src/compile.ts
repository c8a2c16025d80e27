import { compileIn } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";

/**
 * Compiles a pattern in which `*` is zero or more characters and `?` is one.
 *
 * @example
 * compile("INV-####-?*", { digitWildcard: "#" })("INV-2024-A"); // true
 */
export function compile(pattern: string, options?: StringPatternOptions): (candidate: unknown) => boolean {
  return compileIn(patternLanguage(options), pattern);
}
