import { paths } from "../dialects/paths.js";
import type { RuleFileOptions } from "../syntax/options.js";
import { fileDialect } from "./fileDialect.js";
import { type FileLanguage, fileLanguage } from "./fileLanguage.js";
import { readGitignoreLine } from "./readGitignoreLine.js";

/** What `gitignore` and `compileGitignore` share. */
export const gitignoreLanguage: FileLanguage = /* @__PURE__ */ fileLanguage({
  segmentation: /* @__PURE__ */ paths(["last"]),
  readLine: readGitignoreLine,
  inherits: true,
});

/**
 * Reads the lines of a `.gitignore` file, and gives git's answers. A path passes if it is ignored. Paths start at the
 * root of the repository, and a folder is written with a final `/`. Any other path is a `RangeError`.
 *
 * @example
 * const isIgnored = compileList(["dist/", "*.log", "!keep.log"], gitignore);
 * ["dist/app.js", "a.log", "keep.log"].filter(isIgnored); // ["dist/app.js", "a.log"]
 */
export const gitignore: Readonly<RuleFileOptions> = /* @__PURE__ */ fileDialect(
  "gitignore",
  gitignoreLanguage,
);
