import {
  dialectLanguage,
  type InvalidLine,
  type Segmentation,
  type SegmentPattern,
  type ValidLine,
} from "@x/strings/internal";
import { checkOwnDelimiter } from "../dialects/dialect.js";
import type { Dialect, RuleFileOptions } from "../syntax/options.js";

/** All that tells one kind of rule file from another: a parser for its lines, and its list policy. */
interface FileSyntax {
  file: RuleFileOptions["dialect"]["file"];
  segmentation: Segmentation;
  /** Returns `undefined` for a blank line or a comment. */
  readLine(line: string, ignoreCase: boolean | undefined): ValidLine | InvalidLine | undefined;
  /** Whether the line that lets a folder pass also decides everything inside it. */
  inherits: boolean;
}

/** The options with which the functions on lists read the lines of such a file. */
export function fileDialect({
  file,
  segmentation,
  readLine,
  inherits,
}: FileSyntax): Readonly<RuleFileOptions> {
  const withOptions = dialectLanguage({
    symbols: [],
    segmentation,
    parse: (line, { ignoreCase }) =>
      ((readLine(line, ignoreCase) as ValidLine | undefined)?.patterns ?? []) as SegmentPattern[],
  });
  const languageOf: Dialect["languageOf"] = (options, takesFiles) => {
    if (!takesFiles) throw new TypeError(`${file} reads the lines of a whole file; use it with compileList`);
    checkOwnDelimiter(options, "/");
    if (options.escape) throw new RangeError(`${file} has its own escape, the backslash`);
    if (options.ordered === false) throw new RangeError(`${file} is always ordered`);
    return withOptions(options, { readLine: (line) => readLine(line, options.ignoreCase), inherits });
  };
  return Object.freeze({ delimiter: "/", dialect: Object.freeze({ file, languageOf }) });
}
