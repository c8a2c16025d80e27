import type { FolderStop } from "../index/FolderWalk.js";
import type { SegmentTrie } from "../index/SegmentTrie.js";
import type { SegmentPattern } from "../pattern/Pattern.js";
import type { Rule } from "../rules/Rule.js";
import { type Duplicates, RuleList, topOf } from "../rules/RuleList.js";
import { AnalyzedPattern } from "./AnalyzedPattern.js";
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import { findText } from "./findText.js";
import { insidePattern, sketchPattern } from "./folderPatterns.js";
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
  readonly #folders = new Map<Rule, AnalyzedPattern>();
  readonly #insides = new Map<Rule, AnalyzedPattern>();
  readonly #sketches = new Map<string, AnalyzedPattern>();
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
    this.#walk(path, (found, depth) => {
      const rule = topOf(found);
      if (rule?.result) ignored = { depth, rule };
      return !!ignored;
    });
    return ignored;
  }

  /** The `!` rules that decide a folder above `path`, down to the first ignored one. */
  freeing(path: string): Rule[] {
    const rules: Rule[] = [];
    this.#walk(path, (found) => {
      const rule = topOf(found);
      if (rule && !rule.result) rules.push(rule);
      return !!rule?.result;
    });
    return rules;
  }

  /** The pattern for the folders that `rule` matches. */
  foldersOf(rule: Rule): AnalyzedPattern {
    return this.#derived(this.#folders, rule, () => rule.folderPattern as SegmentPattern);
  }

  /** The pattern for everything inside a folder that `rule` matches. */
  insideOf(rule: Rule): AnalyzedPattern {
    return this.#derived(this.#insides, rule, () => insidePattern(rule));
  }

  /** The pattern for the folders whose own name fits `rule`. Many rules share one. */
  sketchOf(rule: Rule): AnalyzedPattern {
    const sketch = sketchPattern(rule);
    return this.#derived(this.#sketches, JSON.stringify(sketch), () => sketch);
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

  #walk(path: string, stopsAt: FolderStop<Duplicates>): void {
    const { Walk } = this.#context.settings;
    if (Walk) new Walk(this.index as SegmentTrie<Duplicates>, stopsAt).find(path);
  }

  #derived<Key>(cache: Map<Key, AnalyzedPattern>, key: Key, make: () => SegmentPattern): AnalyzedPattern {
    if (!cache.has(key))
      cache.set(key, new AnalyzedPattern(undefined, [make()], this.#context.settings.language));
    return cache.get(key) as AnalyzedPattern;
  }
}
