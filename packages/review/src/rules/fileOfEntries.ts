import { ParseError } from "@x/expression";
import type { InvalidLine, ValidLine } from "@x/strings/internal";
import { bareLine } from "@x/tokenized/internal";
import type { Entries } from "../formats/Format.js";
import { lazyDecider, type Oddity, type RuleError, type RuleFile, type RuleLine } from "./RuleFile.js";
import type { Syntax } from "./Syntax.js";

/** The rule file for the entries of a file format, which were found in `lines`. An entry with an error is left blank. */
export function fileOfEntries({ entries, key }: Entries, lines: readonly string[], syntax: Syntax): RuleFile {
  const { format, language, settings } = syntax;
  const rules = new Map<number, RuleLine>();
  const errors: RuleError[] = [];
  const oddities: Oddity[] = [];

  const list = entries.map(({ line, text, fault, whyNoEdits }, index) => {
    if (fault) {
      errors.push({ error: new Error(fault), line });
      return "";
    }
    const bare = bareLine(text, index);
    let read: ValidLine | InvalidLine | undefined;
    try {
      read = language.format?.readLine(bare);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const start = lines[line - 1].indexOf(error.source);
      errors.push({ error, line, offset: start < 0 ? undefined : start + error.offset });
      return "";
    }

    const result = read && "result" in read ? read.result : "";
    const rule: RuleLine = { line, pattern: read?.source ?? bare, result, whyNoEdits };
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
    key,
    decider: lazyDecider(list, syntax),
    errors,
    warnings: [],
    oddities,
  };
}
