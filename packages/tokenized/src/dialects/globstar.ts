import { globSyntax } from "../glob/globSyntax.js";
import { markGlobOperators } from "../glob/markGlobOperators.js";
import type { TokenizedOptions } from "../syntax/options.js";
import { dialect } from "./dialect.js";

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
  dialect({ ...globSyntax, markOperators: markGlobOperators, locateAlternatives }, [
    "{",
    ",",
    "}",
    "[",
    "\\",
  ]))();

function locateAlternatives(glob: string): number {
  return Math.max(glob.search(/[{(]/), 0);
}
