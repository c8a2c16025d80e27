import * as stringPattern from "@x/string-pattern";
import * as strings from "@x/strings";
import * as tokenized from "@x/tokenized";
import { type Flags, refuseTogether } from "./readFlags.js";

/** The flags that choose a pattern language and its options. */
export const LANGUAGE_FLAGS = {
  delimiter: { type: "string", short: "d" },
  single: { type: "string" },
  digit: { type: "string" },
  "ignore-case": { type: "boolean", short: "i" },
  escape: { type: "string" },
} as const;

/** One of the three pattern packages, with its options applied. */
export interface Language {
  compile(pattern: string): (candidate: string) => boolean;
  compileExpression(expression: string): (candidate: string) => boolean;
  patternMap<Value>(): strings.PatternMap<Value>;
  escape: string | undefined;
  /** The wildcards for one character. */
  singles: (string | undefined)[];
  /** The patterns that together match every name. */
  everything: string[];
}

interface Verbs<Options> {
  compile(pattern: string, options: Options): (candidate: string) => boolean;
  compileExpression(expression: string, options: Options): (candidate: string) => boolean;
  patternMap<Value>(entries: [string, Value][], options: Options): strings.PatternMap<Value>;
}

/** The language that `flags` choose. */
export function languageOf(flags: Flags<typeof LANGUAGE_FLAGS>): Language {
  refuseTogether(flags, "delimiter", ["single", "digit"]);
  for (const name of ["single", "digit", "escape"] as const) {
    if ([...(flags[name] ?? " ")].length !== 1) throw new Error(`--${name} takes one character`);
  }
  const { delimiter, single, digit } = flags;
  const shared = { ignoreCase: flags["ignore-case"], escape: flags.escape };
  const bind = <Options>(verbs: Verbs<Options>, options: Options): Language => ({
    compile: (pattern) => verbs.compile(pattern, options),
    compileExpression: (expression) => verbs.compileExpression(expression, options),
    patternMap: () => verbs.patternMap([], options),
    escape: flags.escape,
    singles: [single, digit],
    everything: delimiter ? ["*", `*${delimiter}${delimiter}*`] : ["*"],
  });

  if (delimiter !== undefined) return bind(tokenized, { ...shared, delimiter });
  if (single || digit)
    return bind(stringPattern, { ...shared, singleCharWildcard: single, digitWildcard: digit });
  return bind(strings, shared);
}
