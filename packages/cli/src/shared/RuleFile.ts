import { ParseError } from "@x/expression";
import type { Decision } from "@x/strings";
import { ruleWarnings, type SettingNames, type Warning } from "./ruleWarnings.js";
import type { Syntax } from "./Syntax.js";

/** A line that holds a rule. */
export interface RuleLine {
  /** From 1. */
  readonly line: number;
  /** As it is written, without the white space and the comment that its format ignores. */
  readonly pattern: string;
  /** Equal for two lines if what they decide gets the same result. It is empty if that does not pass. */
  readonly result: string;
}

/** A mistake that makes a file unusable. A `ParseError` also has its line, and the offset of its source in that line. */
interface RuleError {
  readonly error: Error;
  readonly place?: { line: number; start: number };
}

type Decider = (name: string) => Decision | undefined;

/** A rule file, as the command and the playground both read it. */
export interface RuleFile {
  readonly syntax: Syntax;
  /** Every line, as it was given. */
  readonly lines: readonly string[];
  /** The list to pass to the library. */
  readonly list: string[];
  /** By the index that the library reports. */
  readonly rules: ReadonlyMap<number, RuleLine>;
  /** `compileDecision` for `list`. It is compiled once, when it is first needed. */
  decider(): Decider;
  readonly errors: RuleError[];
  readonly warnings: Warning[];
}

/** Reads the text of a rule file. `names` says how warnings refer to settings. */
export function readRuleFile(text: string, syntax: Syntax, names: SettingNames): RuleFile {
  const { escape: escapeChar } = syntax.settings;
  if (escapeChar === "#" || escapeChar === "!")
    throw new RangeError(`in a rule file, ${names.escape} cannot be "#" or "!"`);
  const { format } = syntax.language;
  // To git, only LF ends a line: the usual rule for macOS icons has a CR inside it.
  const breaks = format && text.includes("\n") ? /\r?\n/ : /\r\n?|\n/;
  // Each of several files that were joined brings its own byte-order mark.
  const lines = text.split(breaks).map((line) => line.replace(/^\ufeff+/, ""));
  const list = format ? lines : [];
  const rules = new Map<number, RuleLine>();
  const errors: RuleError[] = [];

  lines.forEach((written, i) => {
    const line = i + 1;
    if (!format) {
      const pattern = trim(written, escapeChar);
      if (!pattern || isComment(pattern, syntax)) return;
      rules.set(list.length, { line, pattern, result: pattern.startsWith("!") ? "" : "passes" });
      list.push(pattern.replace(/^!\s+/, "!"));
      return;
    }
    try {
      const rule = format.readLine(written);
      if (rule) rules.set(i, { line, pattern: rule.source, result: "result" in rule ? rule.result : "" });
    } catch (error) {
      errors.push({ error: error as Error, place: { line, start: 0 } });
    }
  });

  let decide: Decider | undefined;
  const decider = () => {
    decide ??= syntax.library.compileDecision(list, syntax.listOptions);
    return decide;
  };
  const file = { syntax, lines, list, rules, decider, errors };
  if (!format) errors.push(...errorsOf(file));
  return { ...file, warnings: ruleWarnings(file, names) };
}

/** Where `#` is a wildcard, a comment needs white space after it. */
function isComment(text: string, { language }: Syntax): boolean {
  return language.symbols.includes("#") && language.segmentation?.delimiter !== "#"
    ? /^#\s/.test(text)
    : text.startsWith("#");
}

/** Trims, but keeps a final space that is escaped. */
function trim(text: string, escapeChar: string | undefined): string {
  const trimmed = text.trim();
  let isEscaped = false;
  for (let end = trimmed.length; escapeChar && trimmed.endsWith(escapeChar, end); end -= escapeChar.length)
    isEscaped = !isEscaped;
  return isEscaped ? text.trimStart().slice(0, trimmed.length + 1) : trimmed;
}

/** The library stops at the first invalid rule, so after a failure each rule is read alone. */
function errorsOf({ syntax, lines, list, rules, decider }: Omit<RuleFile, "warnings">): RuleError[] {
  const errorIn = (compile: () => unknown): Error | undefined => {
    try {
      compile();
      return undefined;
    } catch (error) {
      return error as Error;
    }
  };
  const first = errorIn(decider);
  if (!(first instanceof ParseError)) return first ? [{ error: first }] : [];
  return [...rules].flatMap(([index, { line, pattern }]) => {
    const error = errorIn(() => syntax.library.compileList([list[index]], syntax.listOptions));
    if (!(error instanceof ParseError)) return [];
    return {
      error,
      place: { line, start: lines[line - 1].indexOf(pattern) + pattern.length - error.source.length },
    };
  });
}
