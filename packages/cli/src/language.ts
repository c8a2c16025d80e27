import * as stringPattern from "@x/string-pattern";
import * as strings from "@x/strings";
import * as tokenized from "@x/tokenized";
import { choose, type Flags, refuseTogether } from "./readFlags.js";

/** The flags that choose a pattern language and its options. */
export const LANGUAGE_FLAGS = {
  delimiter: { type: "string", short: "d" },
  dialect: { type: "string" },
  single: { type: "string" },
  digit: { type: "string" },
  "ignore-case": { type: "boolean", short: "i" },
  escape: { type: "string" },
} as const;

const { mqtt, amqp, nats, globstar } = tokenized;

/** The functions that the three pattern packages share. */
type Verbs = Pick<
  typeof stringPattern,
  "compileExpression" | "compileExplanation" | "compileList" | "patternMap" | "compareRules" | "lintRules"
>;

/** One of the three pattern packages, the options to call it with, and the flags that chose them. */
export interface Language {
  verbs: Verbs;
  options: strings.StringsOptions;
  flags: Flags<typeof LANGUAGE_FLAGS>;
}

/** The language that `flags` choose. */
export function languageOf(flags: Flags<typeof LANGUAGE_FLAGS>): Language {
  refuseTogether(flags, "delimiter", ["single", "digit"]);
  refuseTogether(flags, "dialect", ["delimiter", "single", "digit"]);
  for (const name of ["single", "digit", "escape"] as const) {
    if ([...(flags[name] ?? " ")].length !== 1) throw new Error(`--${name} takes one character`);
  }
  const { delimiter, dialect, single, digit } = flags;
  // Each package gets the options of its own kind, which one type cannot say.
  const of = (verbs: object, own: object = {}): Language => ({
    verbs: verbs as Verbs,
    options: { ...own, ignoreCase: flags["ignore-case"], escape: flags.escape },
    flags,
  });

  if (dialect !== undefined) return of(tokenized, choose("dialect", dialect, { mqtt, amqp, nats, globstar }));
  if (delimiter !== undefined) return of(tokenized, { delimiter });
  return single || digit
    ? of(stringPattern, { singleCharWildcard: single, digitWildcard: digit })
    : of(strings);
}
