import type { PatternIndex } from "../index/PatternIndex.js";
import type { SegmentTrie } from "../index/SegmentTrie.js";
import type { ListSettings } from "./ListSyntax.js";
import type { Rule } from "./Rule.js";

/** The rules of a list that have the same pattern text, highest priority first. */
export type Duplicates = Rule[];

/** Rules with an index. This is the one place that says which rule decides a candidate. */
export class RuleList {
  readonly byText = new Map<string, Duplicates>();
  readonly index: PatternIndex<Duplicates>;
  readonly #finder: Pick<PatternIndex<Duplicates>, "find">;

  constructor(rules: readonly Rule[], { language, Index, Walk }: Omit<ListSettings, "isOrdered">) {
    this.index = new Index(language, ([rule]: Duplicates) => rule.patterns);
    const { format } = language;
    this.#finder =
      format && Walk
        ? new Walk(this.index as SegmentTrie<Duplicates>, format.inherits ? passes : undefined)
        : this.index;
    for (const rule of [...rules].sort((a, b) => b.priority - a.priority)) {
      const known = this.byText.get(rule.text);
      if (known) known.push(rule);
      else {
        const duplicates = [rule];
        this.byText.set(rule.text, duplicates);
        for (const pattern of rule.patterns) this.index.add(pattern, duplicates);
      }
    }
  }

  /** The rule that decides `candidate`, or `undefined` if none matches. In a file format, it must be valid. */
  decide(candidate: unknown): Rule | undefined {
    return typeof candidate === "string" ? topOf(this.#finder.find(candidate)) : undefined;
  }
}

function passes(found: readonly Duplicates[]): boolean {
  return !!topOf(found)?.result;
}

/** The rule with the highest priority. With `counts`, only the rules that it accepts are considered. */
export function topOf(found: readonly Duplicates[], counts?: (rule: Rule) => boolean): Rule | undefined {
  let top: Rule | undefined;
  for (const duplicates of found) {
    const rule = counts ? duplicates.find(counts) : duplicates[0];
    if (rule && (!top || rule.priority > top.priority)) top = rule;
  }
  return top;
}
