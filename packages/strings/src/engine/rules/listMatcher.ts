import { anyOf } from "../match/anyOf.js";
import { admitting, type Matcher } from "../pattern/Language.js";
import { type Decision, decisionOf } from "./Decision.js";
import {
  type ListGuard,
  type ListOptions,
  type ListSettings,
  type ListSyntax,
  readListSettings,
} from "./ListSyntax.js";
import { LiteralRules } from "./LiteralRules.js";
import { type Decider, type Rule, resultOf } from "./Rule.js";
import { RuleList } from "./RuleList.js";
import { readPassingRules } from "./readRules.js";
import { shortListMatcher } from "./shortListMatcher.js";

/** Up to this many rules, with this many alternatives in all, trying each is faster than the index. */
const SHORT_LIST = { rules: 8, alternatives: 64 };
/** Past this many rules, those without a wildcard go into a table. A shorter list is spared the hashing. */
const LONG_LIST = 32_768;

/** The rules of a list, by where they are looked up. */
interface SplitRules {
  indexed: Rule[];
  literals: LiteralRules;
  guard: ListGuard | undefined;
}

/** `compileList`, in any syntax. */
export function listMatcher(
  list: Iterable<string>,
  options: ListOptions | undefined,
  syntax: ListSyntax,
): Matcher {
  const settings = readListSettings(options, syntax);
  const rules = splitRules(list, settings);
  const short = matcherIfShort(rules.indexed, settings);
  if (short) return admitting(settings.language, rules.guard?.wrap(short, Boolean) ?? short);
  const decide = deciderOf(rules, settings);
  return admitting(settings.language, (candidate) => resultOf(decide(candidate)) !== "");
}

/** `compileDecision`, in any syntax. */
export function listDecider(
  list: Iterable<string>,
  options: ListOptions | undefined,
  syntax: ListSyntax,
): (candidate: unknown) => Decision | undefined {
  const settings = readListSettings(options, syntax);
  const decide = deciderOf(splitRules(list, settings), settings);
  return admitting(settings.language, (candidate) => decisionOf(decide(candidate)));
}

function splitRules(list: Iterable<string>, settings: ListSettings): SplitRules {
  const indexed: Rule[] = [];
  const literals = new LiteralRules(settings);
  const guard = settings.language.newGuard?.();
  for (const rule of readPassingRules(list, settings)) {
    guard?.add(rule);
    if (indexed.length < LONG_LIST || settings.language.format || !literals.add(rule)) indexed.push(rule);
  }
  return { indexed, literals, guard };
}

function matcherIfShort(rules: Rule[], { language, isOrdered }: ListSettings): Matcher | undefined {
  const { anyMatcher, matcher } = language;
  const patternsOf = (some: Rule[]) => some.flatMap((rule) => rule.patterns);
  if (isOrdered || rules.length > SHORT_LIST.rules || patternsOf(rules).length > SHORT_LIST.alternatives)
    return undefined;
  if (anyMatcher) return shortListMatcher(rules, (some) => anyMatcher(patternsOf(some)));
  return matcher && shortListMatcher(rules, (some) => anyOf(some.map((rule) => matcher(rule.patterns))));
}

function deciderOf({ indexed, literals, guard }: SplitRules, settings: ListSettings): Decider {
  const list = new RuleList(indexed, settings);
  const decide: Decider = (candidate) => {
    const rule = list.decide(candidate);
    const literal = literals.size > 0 && typeof candidate === "string" ? literals.find(candidate) : undefined;
    return literal && (!rule || literal.priority > rule.priority) ? literal : rule;
  };
  return settings.language.format?.correct?.(indexed, decide) ?? guard?.wrap(decide, resultOf) ?? decide;
}
