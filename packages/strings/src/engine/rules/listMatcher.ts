import { anyOf } from "../match/anyOf.js";
import { admitting, type Matcher } from "../pattern/Language.js";
import { type Decision, decisionOf } from "./Decision.js";
import { type ListOptions, type ListSettings, type ListSyntax, readListSettings } from "./ListSyntax.js";
import { LiteralRules } from "./LiteralRules.js";
import { type Rule, resultOf, type Verdict } from "./Rule.js";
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
  if (short) return admitting(settings.language, short);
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
  const literals = new LiteralRules(settings.language);
  for (const rule of readPassingRules(list, settings))
    if (indexed.length < LONG_LIST || settings.language.format || !literals.add(rule)) indexed.push(rule);
  return { indexed, literals };
}

function matcherIfShort(rules: Rule[], { language, isOrdered }: ListSettings): Matcher | undefined {
  const { anyMatcher, matcher } = language;
  const patternsOf = (some: Rule[]) => some.flatMap((rule) => rule.patterns);
  if (isOrdered || rules.length > SHORT_LIST.rules || patternsOf(rules).length > SHORT_LIST.alternatives)
    return undefined;
  if (anyMatcher) return shortListMatcher(rules, (some) => anyMatcher(patternsOf(some)));
  return matcher && shortListMatcher(rules, (some) => anyOf(some.map((rule) => matcher(rule.patterns))));
}

function deciderOf(
  { indexed, literals }: SplitRules,
  settings: ListSettings,
): (candidate: unknown) => Verdict | undefined {
  const list = new RuleList(indexed, settings);
  if (!literals.size) return (candidate) => list.decide(candidate);
  return (candidate) => {
    const rule = list.decide(candidate);
    const literal = typeof candidate === "string" ? literals.find(candidate) : undefined;
    return literal && (!rule || literal.priority > rule.priority) ? literal : rule;
  };
}
