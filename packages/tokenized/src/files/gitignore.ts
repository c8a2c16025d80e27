import { paths } from "../dialects/paths.js";
import type { RuleFileOptions } from "../syntax/options.js";
import { fileDialect } from "./fileDialect.js";
import { readGitignoreLine } from "./readGitignoreLine.js";

/**
 * Reads the lines of a `.gitignore` file, and gives git's answers. A path passes if it is ignored. Paths start at the
 * root of the repository, and a folder is written with a final `/`.
 *
 * @example
 * const isIgnored = compileList(["dist/", "*.log", "!keep.log"], gitignore);
 * ["dist/app.js", "a.log", "keep.log"].filter(isIgnored); // ["dist/app.js", "a.log"]
 */
export const gitignore: Readonly<RuleFileOptions> = /* @__PURE__ */ fileDialect({
  file: "gitignore",
  segmentation: /* @__PURE__ */ paths(["last"]),
  readLine: readGitignoreLine,
  inherits: true,
});
