import { ParseError } from "@x/expression";
import { PASSES, trimRule } from "@x/strings/internal";
import { firstReinclusion } from "./firstReinclusion.js";
import { commentFault, faultOf, isComment, loneHashFault, withoutComment } from "./lineFaults.js";
import {
  type FileList,
  grouped,
  lazyDecider,
  MAX_SHOWN,
  type RuleError,
  type RuleFile,
  type RuleLine,
  type SettingNames,
  type Warning,
} from "./RuleFile.js";
import type { Syntax } from "./Syntax.js";

/** Reads lines that each hold one pattern, with a `!` before an exclusion. */
export function readPlainList(
  written: string[],
  syntax: Syntax,
  names: SettingNames,
  isForReview: boolean,
): RuleFile {
  const { escape: escapeChar, verbatim } = syntax.settings;
  if (escapeChar === "#" || escapeChar === "!")
    throw new RangeError(`in a rule file, ${names.escape} cannot be "#" or "!"`);

  const list: string[] = [];
  const rules = new Map<number, RuleLine>();
  const errors: RuleError[] = [];
  const warnings: Warning[] = [];
  const refuse = (reason: string | undefined, line: number) => {
    if (!reason || verbatim || errors.length > MAX_SHOWN) return;
    errors.push({ error: new Error(reason), line, isAvoidable: true });
  };

  for (const [i, whole] of written.entries()) {
    const line = i + 1;
    // This also drops the byte-order mark that each of several joined files brings.
    const text = trimRule(whole, escapeChar);
    if (!text) continue;
    if (isComment(text, syntax)) {
      refuse(commentFault(text, syntax, names), line);
      continue;
    }

    const pattern = verbatim ? text : trimRule(withoutComment(text, syntax), escapeChar);
    const rule = pattern.replace(/^!\s+/, "!");
    rules.set(list.length, { line, pattern, result: rule.startsWith("!") ? "" : PASSES });
    list.push(rule);
    const fault = verbatim ? undefined : faultOf(rule, syntax, names);
    if (fault?.isError) refuse(fault.reason, line);
    else if (fault) warnings.push({ line, message: fault.reason });
  }

  const loneHash = loneHashFault(written, list, rules, syntax);
  if (loneHash) refuse(loneHash.message, loneHash.line);

  const file = { syntax, lines: written, list, rules, decider: lazyDecider(list, syntax), oddities: [] };
  const refused = new Set(errors.map(({ line }) => line));
  errors.push(
    ...libraryErrors(file, isForReview).filter(({ line }) => (line ? !refused.has(line) : !refused.size)),
  );
  errors.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));

  const reinclusion = errors.length ? undefined : rules.get(firstReinclusion(list, syntax));
  if (reinclusion) {
    const message = `an earlier exclusion covers this rule, and exclusions win wherever they stand; if the last matching line should decide, use ${names.ordered}`;
    warnings.push({ line: reinclusion.line, message });
  }
  return { syntax, lines: written, lists: [{ ...file, errors }], errors, warnings: grouped(warnings) };
}

/** The library stops at the first invalid rule, so after a failure each rule is read alone. */
function libraryErrors(
  { syntax, lines, list, rules, decider }: Omit<FileList, "errors">,
  isForReview: boolean,
): RuleError[] {
  const { library, listOptions } = syntax;
  const first = errorIn(decider);
  if (first && !(first instanceof ParseError)) return [{ error: first }];
  if (!first && !isForReview) return [];

  const errors: RuleError[] = [];
  for (const [index, { line, pattern }] of rules) {
    const rule = list[index];
    // A review refuses only groups beyond what matching does. Comparing with nothing needs no search.
    const alone: Error | undefined =
      isForReview && rule.includes("(")
        ? errorIn(() => library.diffRules([rule], [rule], listOptions))
        : first && errorIn(() => library.compileList([rule], listOptions));
    // A limit on the whole list is passed at a rule that is valid alone.
    const error: ParseError | undefined =
      alone instanceof ParseError ? alone : rule === first?.source ? first : undefined;
    if (!error) continue;
    const start = lines[line - 1].indexOf(pattern) + pattern.length - error.source.length;
    if (errors.push({ error, line, offset: start + error.offset }) > MAX_SHOWN || error === first) break;
  }
  return errors;
}

function errorIn(compile: () => unknown): Error | undefined {
  try {
    compile();
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
