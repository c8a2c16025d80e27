import { checkOwnDelimiter } from "../dialects/dialect.js";
import type { Dialect, RuleFileOptions } from "../syntax/options.js";
import type { FileLanguage } from "./fileLanguage.js";

/** The options with which the functions on lists read the lines of such a file. */
export function fileDialect(
  file: RuleFileOptions["dialect"]["file"],
  withOptions: FileLanguage,
): Readonly<RuleFileOptions> {
  const languageOf: Dialect["languageOf"] = (options, takesFiles) => {
    if (!takesFiles) throw new TypeError(`${file} reads the lines of a whole file; use it with compileList`);
    checkOwnDelimiter(options, "/");
    if (options.escape) throw new RangeError(`${file} has its own escape, the backslash`);
    if (options.ordered === false) throw new RangeError(`${file} is always ordered`);
    return withOptions(options);
  };
  return Object.freeze({ delimiter: "/", dialect: Object.freeze({ file, languageOf, hasPaths: true }) });
}
