import type { Rule } from "../rules/Rule.js";
import { topOf } from "../rules/RuleList.js";
import type { AnalyzedList } from "./AnalyzedList.js";
import type { AnalyzedPattern } from "./AnalyzedPattern.js";
import { type Budget, provesQuickly } from "./Budget.js";
import type { Context } from "./Context.js";
import { covers } from "./findText.js";
import { OverlapIndex } from "./OverlapIndex.js";
import { bans, isBan, type Question, type RuleSource } from "./Question.js";

/**
 * The rules of which a question may require one.
 *
 * If one question has to try many of them, the usual cause is a few banned patterns that cover them all, and the next
 * question would try them again. So they are sorted out once: the shortlist holds the others, and serves every
 * question that bans the same patterns.
 */
export class Choices implements RuleSource {
  readonly size: number;
  readonly topPriority: number;
  readonly #overlaps: OverlapIndex;
  readonly #context: Context;
  readonly #decidingIn: AnalyzedList | undefined;
  #shortlist: { choices: Choices; banned: AnalyzedPattern[] } | undefined;
  /** How many rules one question may try before a shortlist is made. It grows, so that few attempts are made. */
  #patience = 32;

  /** With `decidingIn`, a rule is of use only if it can decide a candidate in that list. */
  constructor(overlaps: OverlapIndex, context: Context, decidingIn?: AnalyzedList) {
    this.size = overlaps.rules.length;
    this.topPriority = overlaps.rules.reduce((top, rule) => Math.max(top, rule.priority), -Infinity);
    this.#overlaps = overlaps;
    this.#context = context;
    this.#decidingIn = decidingIn;
  }

  *for(question: Question, budget: Budget): Iterable<Rule> {
    if (!this.#shortlist?.banned.every((pattern) => bans(question, pattern))) {
      let tried = 0;
      let hasShortlist = false;
      for (const rule of this.#overlaps.meeting(question.required[0], budget)) {
        yield rule;
        hasShortlist = ++tried === this.#patience && this.#makeShortlist(question);
        if (hasShortlist) break;
      }
      if (!hasShortlist) return;
    }
    yield* this.#shortlist?.choices.for(question, budget) ?? [];
  }

  /** Says whether any rule could be left out. */
  #makeShortlist(question: Question): boolean {
    this.#patience *= 4;
    const { rules, patternOf } = this.#overlaps;
    const banned = new Set<AnalyzedPattern>();
    const rest = rules.filter((rule) => {
      const own = this.#context.patternOf(rule);
      if (this.#decidingIn && this.#coverOf(own, this.#decidingIn, (other) => other.priority > rule.priority))
        return false;
      for (const { list, counts } of question.goals.filter(isBan)) {
        const cover = this.#coverOf(patternOf(rule), list, counts);
        if (!cover) continue;
        banned.add(cover);
        return false;
      }
      return true;
    });
    if (rest.length === rules.length) return false;
    const choices = new Choices(new OverlapIndex(rest, this.#context, patternOf), this.#context);
    this.#shortlist = { choices, banned: [...banned] };
    return true;
  }

  /** The pattern of a counted rule of `list` that matches all that `pattern` does, if one is easily found. */
  #coverOf(
    pattern: AnalyzedPattern,
    list: AnalyzedList,
    counts?: (rule: Rule) => boolean,
  ): AnalyzedPattern | undefined {
    const rule = pattern.sample === undefined ? undefined : topOf(list.matching(pattern.sample), counts);
    if (!rule) return undefined;
    const cover = this.#context.patternOf(rule);
    return provesQuickly((budget) => covers(cover, pattern, this.#context, budget)) ? cover : undefined;
  }
}
