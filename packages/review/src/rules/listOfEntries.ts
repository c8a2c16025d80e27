import { ParseError } from "@x/expression";
import type { InvalidLine, SegmentPattern, ValidLine } from "@x/strings/internal";
import { bareLine } from "@x/tokenized/internal";
import type { Entries } from "./Format.js";
import { type FileList, lazyDecider, type Oddity, type RuleError, type RuleLine } from "./RuleFile.js";
import type { Syntax } from "./Syntax.js";

/** The list for the entries of a file format, which were found in `lines`. An entry with an error is left blank. */
export function listOfEntries(
  { entries, event, isInverted }: Entries,
  lines: readonly string[],
  syntax: Syntax,
): FileList {
  const { format, language, settings } = syntax;
  const rules = new Map<number, RuleLine>();
  const errors: RuleError[] = [];
  const oddities: Oddity[] = [];

  const list = entries.map(({ line, text, fault, whyNoEdits }, index) => {
    if (fault) {
      errors.push({ error: new Error(fault), line, entry: { index, text, isInvalid: true } });
      return "";
    }
    const bare = bareLine(text, index);
    let read: ValidLine | InvalidLine | undefined;
    try {
      read = language.format?.readLine(bare);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const start = lines[line - 1].indexOf(error.source);
      errors.push({
        error,
        line,
        offset: start < 0 ? undefined : start + error.offset,
        entry: { index, text: bare, isInvalid: false },
      });
      return "";
    }

    const { result = "", patterns = [] } = (read ?? {}) as Partial<ValidLine>;
    const rule: RuleLine = {
      line,
      pattern: read?.source ?? bare,
      result,
      patterns: patterns as SegmentPattern[],
      whyNoEdits,
    };
    if (read) rules.set(index, rule);
    const unlike = read && settings.whyUnlike?.(read.source);
    if (unlike) errors.push({ error: new Error(unlike), line });
    const suspicion = format?.whySuspect(bare, read?.source);
    if (read && "reason" in read)
      oddities.push({
        kind: "invalid",
        rule,
        reason: suspicion ? `${read.reason}. Also, ${suspicion}` : read.reason,
      });
    else if (suspicion) oddities.push({ kind: "suspect", rule, reason: suspicion });
    return text;
  });

  return {
    syntax,
    lines,
    list,
    rules,
    event,
    isInverted,
    decider: lazyDecider(list, syntax),
    errors,
    oddities,
  };
}
