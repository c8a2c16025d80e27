import type { Matcher } from "../pattern/Language.js";
import { type Decision, decisionOf } from "./Decision.js";
import { type ListOptions, type ListSyntax, readListSettings } from "./ListSyntax.js";
import { resultOf } from "./Rule.js";
import { RuleList } from "./RuleList.js";
import { readPassingRules } from "./readRules.js";

/** `compileList`, in any syntax. */
export function listMatcher(
  rules: Iterable<string>,
  options: ListOptions | undefined,
  syntax: ListSyntax,
): Matcher {
  const list = readList(rules, options, syntax);
  return (candidate) => resultOf(list.decide(candidate)) !== "";
}

/** `compileDecision`, in any syntax. */
export function listDecider(
  rules: Iterable<string>,
  options: ListOptions | undefined,
  syntax: ListSyntax,
): (candidate: unknown) => Decision | undefined {
  const list = readList(rules, options, syntax);
  return (candidate) => decisionOf(list.decide(candidate));
}

function readList(rules: Iterable<string>, options: ListOptions | undefined, syntax: ListSyntax): RuleList {
  const settings = readListSettings(options, syntax);
  return new RuleList(readPassingRules(rules, settings), settings);
}
