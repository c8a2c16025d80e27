import { ParseError } from "@x/expression";
import { type DeadLine, deadLinesOf } from "../findings/deadLinesOf.js";
import { type Finding, placeOf, skipped } from "../findings/Finding.js";
import { describer, findingOfOddity } from "../findings/findingsOf.js";
import { damagedRules } from "../rules/FileText.js";
import type { Entries, Format } from "../rules/Format.js";
import { listOfEntries } from "../rules/listOfEntries.js";
import { passingList } from "../rules/passingList.js";
import type { FileList, Oddity, RuleError, RuleLine } from "../rules/RuleFile.js";
import { linesOf } from "../rules/readRuleFile.js";
import { syntaxOf } from "../rules/Syntax.js";
import type { CheckSettings } from "./PathList.js";
import { type Answer, unknown, whyLineUnknown } from "./Question.js";
import type { Source } from "./Repository.js";

/** Which dead lines are mistakes in a list. The others are harmless, and left to `lint`. */
export interface Mistakes {
  consequenceOf(rule: RuleLine): string;
  select(dead: readonly DeadLine[], settings: CheckSettings): readonly DeadLine[];
}

/** A list in a file format, as a file of a repository holds it. Entries that cannot be read do not stop the others. */
export class SourceList {
  readonly file: string;
  readonly list: FileList;
  /** Those that could be read. */
  readonly rules: readonly RuleLine[];
  readonly errors: readonly RuleError[];
  #decide: ((path: string) => Answer) | undefined;

  constructor(source: Source, format: Format, entries: Entries) {
    this.file = source.file;
    this.list = listOfEntries(entries, linesOf(source.content.text, format), syntaxOf({ format }));
    this.errors = [...this.list.errors, ...damagedRules(this.list, source.content)];
    const unread = new Set(this.errors.map(({ entry }) => entry?.index));
    this.rules = [...this.list.rules].flatMap(([index, rule]) => (unread.has(index) ? [] : rule));
  }

  /** Equal for two lists that give the same results. */
  get signature(): string {
    return JSON.stringify([this.list.isInverted, this.list.list]);
  }

  /** Whether a path from the list's folder passes, or else its owners. It is unknown if a later entry could not be read. */
  answer(path: string): Answer {
    this.#decide ??= this.#compile();
    return this.#decide(path);
  }

  /** The lines that the tool skips or misreads, those that could not be read here, and the dead lines that are mistakes. */
  check(mistakes: Mistakes, settings: CheckSettings): Finding[] {
    const { file, list } = this;
    const ofOddity = (oddity: Oddity): Finding => ({
      ...findingOfOddity(oddity, file),
      subject: oddity.rule.pattern ? undefined : "this entry",
      consequence: oddity.kind === "invalid" ? mistakes.consequenceOf(oddity.rule) : undefined,
    });
    const unreadable = this.errors.map(({ error, line = 1, entry }) => {
      const rule = { line, pattern: entry?.text ?? "", result: "" };
      return entry?.isInvalid
        ? ofOddity({ kind: "invalid", rule, reason: error.message })
        : skipped(file, error.message, rule);
    });
    // A rule that was skipped may change any result.
    if (unreadable.some(({ kind }) => kind === "skipped"))
      return [...unreadable, ...list.oddities.map(ofOddity)];

    const notChecked = (rule: RuleLine, reason: string): Finding => ({
      ...placeOf(file, rule),
      kind: "skipped",
      cause: "was not checked against the other lines",
      reason,
    });
    try {
      const analysis = deadLinesOf(list, { maxSteps: settings.maxSteps, kinds: [] });
      const describe = describer(analysis, file, settings.maxSteps);
      const harmful = [
        ...analysis.dead.filter(({ kind }) => kind === "invalid"),
        ...mistakes.select(analysis.dead, settings),
      ];
      return [
        ...unreadable,
        ...analysis.oddities.map(ofOddity),
        ...harmful.map((dead) => ({ ...describe(dead), consequence: mistakes.consequenceOf(dead.rule) })),
        ...analysis.tooHard.map(({ rule, maxSteps }) =>
          notChecked(rule, `that needs more than ${maxSteps} steps; raise the limit with --max-steps`),
        ),
      ];
    } catch (error) {
      // Lines that are valid alone can pass a limit together.
      if (!(error instanceof ParseError)) throw error;
      const rule = this.rules.find(({ pattern }) => error.source.includes(pattern)) ?? this.rules[0];
      return [...unreadable, ...list.oddities.map(ofOddity), notChecked(rule, error.message)];
    }
  }

  #compile(): (path: string) => Answer {
    const { file, list } = this;
    const { decider, rules } = passingList(list);
    const [unread] = [...this.errors].sort((a, b) => (b.entry?.index ?? 0) - (a.entry?.index ?? 0));
    const lastUnread = unread ? (unread.entry?.index ?? Infinity) + Number(!!list.isInverted) : -Infinity;
    try {
      const decide = decider();
      return (path) => {
        const decision = decide(path);
        if ((decision?.index ?? -1) <= lastUnread)
          return unknown(whyLineUnknown(file, unread.line, unread.error.message));
        const rule = rules.get(decision?.index ?? -1);
        return { result: decision?.owners ?? !!decision?.passes, rule: rule && placeOf(file, rule) };
      };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return () => unknown(`${file} could not be read: ${error.message}`);
    }
  }
}

/** The lines that never decide because later lines give their files another result. */
export function overriddenLines(dead: readonly DeadLine[]): DeadLine[] {
  return dead.filter(({ kind, rule, by }) => kind === "overridden" && by?.result !== rule.result);
}
