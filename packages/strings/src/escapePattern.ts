import { escapeText } from "./engine/expression/escapeText.js";
import type { StringsOptions } from "./syntax/options.js";
import { stringsLanguage } from "./syntax/stringsLanguage.js";

/**
 * Makes `text` a literal piece of a pattern or an expression. Compile the result with the same `escape`.
 * Empty text stays empty, so a piece between two stars can leave `**`, which is an error.
 *
 * @example
 * escapePattern("5*", { escape: "~" }); // "5~*"
 */
export function escapePattern(text: string, options: StringsOptions & { escape: string }): string {
  return escapeText(text, stringsLanguage(options));
}
