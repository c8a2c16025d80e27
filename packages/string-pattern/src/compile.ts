import { compileSegments } from "@x/strings/internal";
import { readSettings, type StringPatternOptions } from "./options.js";
import { parseSegments } from "./parseSegments.js";

/**
 * Compiles a pattern in which `*` is zero or more characters and `?` is one.
 *
 * @example
 * compile("INV-####-?*", { digitWildcard: "#" })("INV-2024-A"); // true
 */
export function compile(pattern: string, options?: StringPatternOptions): (candidate: unknown) => boolean {
  const settings = readSettings(options);
  return compileSegments(parseSegments(pattern, settings), settings.ignoreCase);
}
