import type { SegmentPattern } from "../pattern/Pattern.js";
import type { Rule } from "../rules/Rule.js";
import { type Duplicates, RuleList, topOf } from "../rules/RuleList.js";
import { AnalyzedPattern } from "./AnalyzedPattern.js";
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import { findText } from "./findText.js";
import { OverlapIndex } from "./OverlapIndex.js";

/** An ignored folder above a path. */
export interface IgnoredFolder {
  /** The number of its segments. */
  depth: number;
  rule: Rule;
}

/** A rule list with the further look-ups that the analysis needs. */
export class AnalyzedList extends RuleList {
  /** In the order in which they are written. */
  readonly rules: readonly Rule[];
  readonly overlaps: OverlapIndex;
  /** Whether a folder that passes decides everything inside it. */
  readonly inherits: boolean;
  readonly #context: Context;
  readonly #insides = new Map<Rule, AnalyzedPattern>();
  readonly #exceptions = new Map<Rule, Rule[]>();
  #exclusions: OverlapIndex | undefined;
  /** Several goals ask about the same text in a row. */
  #last: { text: string; found: Duplicates[] } | undefined;

  constructor(rules: readonly Rule[], context: Context) {
    super(rules, context.settings);
    this.rules = rules;
    this.overlaps = new OverlapIndex(rules, context);
    this.inherits = !!context.settings.language.format?.inherits;
    this.#context = context;
    // The context's table of literals must know every pattern before the first question.
    for (const rule of rules) context.patternOf(rule);
  }

  /** The rules that match `text` itself, whatever holds for the folders above it. */
  matching(text: string): Duplicates[] {
    if (this.#last?.text !== text) this.#last = { text, found: this.index.find(text) };
    return this.#last.found;
  }

  /** The topmost folder above `path` that the list ignores. */
  ignoredFolder(path: string): IgnoredFolder | undefined {
    let ignored: IgnoredFolder | undefined;
    this.index.find(path, {
      stopsAt(found, depth) {
        const rule = topOf(found);
        if (rule?.result) ignored = { depth, rule };
        return !!ignored;
      },
    });
    return ignored;
  }

  /** The pattern for everything inside a folder that `rule` matches. */
  insideOf(rule: Rule): AnalyzedPattern {
    let inside = this.#insides.get(rule);
    if (!inside) {
      // The alternative for folders comes last, and ends in an empty segment. That becomes a name and a gap.
      const { runs } = rule.patterns.at(-1) as SegmentPattern;
      const last = [...runs[runs.length - 1].slice(0, -1), { runs: ["", ""], gaps: [1] }];
      inside = new AnalyzedPattern(
        undefined,
        [{ runs: [...runs.slice(0, -1), last, []] }],
        this.#context.settings.language,
      );
      this.#insides.set(rule, inside);
    }
    return inside;
  }

  /** The later exclusions that share a candidate with `rule`. */
  exceptionsTo(rule: Rule, budget: Budget): Rule[] {
    let exceptions = this.#exceptions.get(rule);
    if (!exceptions) {
      const context = this.#context;
      const pattern = context.patternOf(rule);
      this.#exclusions ??= new OverlapIndex(
        this.rules.filter((each) => !each.result),
        context,
      );
      exceptions = [...this.#exclusions.meeting(pattern, budget)].filter(
        (each) =>
          each.priority > rule.priority &&
          findText([pattern, context.patternOf(each)], [], context, budget) !== undefined,
      );
      this.#exceptions.set(rule, exceptions);
    }
    return exceptions;
  }
}
