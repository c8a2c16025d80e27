import type { SegmentLanguage } from "@x/strings/internal";
import { globSyntax } from "../glob/globSyntax.js";
import { markGlobOperators } from "../glob/markGlobOperators.js";
import { checkNegatedGlob } from "../glob/parseGlob.js";
import type { TokenizedOptions } from "../syntax/options.js";
import { dialect } from "./dialect.js";
import type { ParserOptions } from "./dialectLanguage.js";

/**
 * Reads globs: `*` is any text within a segment, `?` is one character, and `**` is zero or more segments. It also
 * reads classes such as `[a-z]`, braces such as `{a,b}`, and the extended globs of bash, such as `+(a|b)`. Dot files
 * are not special. A path with `//`, `.` or `..` in it is invalid and matches nothing, so write allow lists, not deny
 * lists. If you only match paths, `compileGlob` is smaller.
 *
 * @example
 * ["a.ts", "src/b.ts", "src/../c.ts"].filter(compile("src/*.{js,ts}", globstar)); // ["src/b.ts"]
 */
export const globstar: Readonly<TokenizedOptions> = /* @__PURE__ */ (() =>
  dialect({ ...globSyntax, hasPaths: true, extrasOf }, ["{", ",", "}", "[", "\\"]))();

/** Adds what expressions and captures need, which `compileGlob` does not have. */
function extrasOf(options: ParserOptions, language: SegmentLanguage): Partial<SegmentLanguage> {
  return {
    ...globSyntax.extrasOf?.(options, language),
    markOperators: markGlobOperators,
    locateAlternatives: (glob) => Math.max(glob.search(/[{(]/), 0),
    checkTerm(glob, before) {
      if (before.trimEnd().endsWith("!")) checkNegatedGlob(glob, options);
    },
  };
}
