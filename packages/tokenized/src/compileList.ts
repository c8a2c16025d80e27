import { listTest } from "@x/strings/internal";
import { tokenLayout } from "./map/tokenLayout.js";
import { type TokenizedOptions, tokenLanguage } from "./syntax/options.js";

/**
 * Compiles a list of patterns, in which a leading `!` makes an exclusion. A candidate passes if some rule
 * matches it and no exclusion does, in whatever order they stand.
 *
 * @throws {ParseError} if a rule is bad.
 * @throws {RangeError} if there are only exclusions.
 * @example
 * ["src/a.ts", "src/.env"].filter(compileList(["src/**", "!src/.env"], globstar)); // ["src/a.ts"]
 */
export function compileList(
  rules: Iterable<string>,
  options: TokenizedOptions,
): (candidate: unknown) => boolean {
  const language = tokenLanguage(options);
  return listTest(rules, language, tokenLayout(language));
}
