import { checkBoolean, checkCharacter, readOptions } from "@x/expression/internal";
import type { StringsOptions } from "@x/strings";
import { admitting, alternativesMatcher, readPassingRules, shortListMatcher } from "@x/strings/internal";
import { dialectLanguage } from "./dialects/dialectLanguage.js";
import { absolutePathGuard } from "./glob/absolutePathGuard.js";
import { dotlessMatcher } from "./glob/dotlessMatcher.js";
import { globSyntax } from "./glob/globSyntax.js";
import type { PathOptions } from "./syntax/options.js";

/** The options of `compileGlob`. */
export interface GlobOptions extends StringsOptions, PathOptions {
  /**
   * With `false`, a segment that starts with `.` matches only a segment of a glob that starts with a literal `.`.
   * Exclusions still match every file. By default, dot files are not special.
   */
  dot?: boolean | undefined;
}

const globLanguage = /* @__PURE__ */ dialectLanguage(globSyntax);

/**
 * Compiles a glob, or a list of globs in which a leading `!` makes an exclusion. A path passes if some glob matches it
 * and no exclusion does. It answers as `compile` and `compileList` do with `globstar`, in a smaller bundle.
 *
 * The function throws a `RangeError` for an absolute path that would pass only because the exclusions are relative.
 *
 * @throws {ParseError} if a glob is invalid.
 * @throws {RangeError} if the list has only exclusions.
 * @example
 * ["a.ts", ".env"].filter(compileGlob("**")); // ["a.ts", ".env"]
 * ["a.ts", ".env"].filter(compileGlob("**", { dot: false })); // ["a.ts"]
 * ["src/a.ts", "src/a.d.ts"].filter(compileGlob(["src/*.{js,ts}", "!src/*.d.ts"])); // ["src/a.ts"]
 */
export function compileGlob(
  globs: string | Iterable<string>,
  options?: GlobOptions,
): (path: unknown) => boolean {
  const read = readOptions(options, {
    ignoreCase: checkBoolean,
    escape: checkCharacter,
    windows: checkBoolean,
    dot: checkBoolean,
  });
  const language = globLanguage(read);
  const includer = read.dot === false ? dotlessMatcher : alternativesMatcher;
  if (typeof globs === "string") return admitting(language, includer(language.parse(globs), language));

  const rules = [...readPassingRules(globs, { language, isOrdered: false })];
  const matches = shortListMatcher(rules, (some, passes) => {
    const patterns = some.flatMap((rule) => rule.patterns as ReturnType<typeof globSyntax.parse>);
    return (passes ? includer : alternativesMatcher)(patterns, language);
  });
  const guard = absolutePathGuard(read);
  for (const rule of rules) guard.add(rule);
  return admitting(language, guard.wrap(matches, Boolean));
}
