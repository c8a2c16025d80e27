import { escapeText } from "@x/strings/internal";
import type { StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";

/**
 * Makes `text` a literal piece of a pattern or an expression. Compile the result with the same options.
 * Empty text stays empty.
 *
 * @example
 * escapePattern("why?", { escape: "~" }); // "why~?"
 */
export function escapePattern(text: string, options: StringPatternOptions & { escape: string }): string {
  return escapeText(text, patternLanguage(options));
}
