import { alternativesMatcher } from "@x/strings/internal";
import { markGlobOperators } from "../glob/markGlobOperators.js";
import { parseGlob } from "../glob/parseGlob.js";
import type { TokenizedOptions } from "../syntax/options.js";
import { dialect } from "./dialect.js";
import { paths } from "./paths.js";

/**
 * Reads globs: `*` is any text within a segment, `?` is one character, and `**` is zero or more segments. It also
 * reads classes such as `[a-z]`, and the alternatives `{a,b}`, `@(a|b)`, `(a|b)` and `?(a|b)`. Dot files are not
 * special. A path with `//`, `.` or `..` in it is invalid and matches nothing, so write allow lists, not deny lists.
 *
 * @example
 * ["a.ts", "src/b.ts", "src/../c.ts"].filter(compile("src/*.{js,ts}", globstar)); // ["src/b.ts"]
 */
export const globstar: Readonly<TokenizedOptions> = /* @__PURE__ */ dialect(
  {
    symbols: ["**", "*", "?", "/"],
    segmentation: /* @__PURE__ */ paths(["first", "last"]),
    parse: parseGlob,
    matcher: alternativesMatcher,
    markOperators: markGlobOperators,
  },
  ["{", ",", "}", "[", "\\"],
);
