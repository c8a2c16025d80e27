import { check, checkIterable, quote } from "@x/expression/internal";
import { foldText } from "../match/foldCase.js";
import { placeRuns, type Row } from "../match/placeRuns.js";
import { type Outline, OutlineIndex } from "./OutlineIndex.js";
import type { PatternHit, PatternMap } from "./PatternMap.js";

/** What a map must know about the language of its keys. */
export interface Language {
  ignoreCase: boolean | undefined;
  /** Throws if the pattern is bad. The outline must cover the tidied form of each candidate that fits. */
  outlineOf(pattern: string): Outline;
  rowOf(pattern: string): Row<string>;
  /** Drops from a candidate what never counts. */
  tidy?(candidate: string): string;
}

interface Rule<Value> extends PatternHit<Value> {
  /** Made when the rule is first verified. Most rules of a large map never are. */
  row: Row<string> | undefined;
  rank: number;
}

/** The `patternMap` of all three pattern packages. The index picks rules; only a rule's own row says yes. */
export function createPatternMap<Value>(
  entries: Iterable<readonly [string, Value]> | undefined,
  { ignoreCase, outlineOf, rowOf, tidy }: Language,
): PatternMap<Value> {
  const rules = new Map<string, Rule<Value>>();
  let index = new OutlineIndex<Rule<Value>>();
  let nextRank = 0;

  const fold = (text: string) => (ignoreCase ? foldText(text) : text);
  const suspects = (candidate: unknown) =>
    typeof candidate === "string" && rules.size ? index.find(fold(tidy ? tidy(candidate) : candidate)) : [];
  // Only a string has suspects.
  const matches = (rule: Rule<Value>, candidate: unknown) => {
    rule.row ??= rowOf(rule.pattern);
    return placeRuns(rule.row, candidate as string, 0, (candidate as string).length);
  };

  const map: PatternMap<Value> = {
    get size() {
      return rules.size;
    },
    test: (candidate) => suspects(candidate).some((rule) => matches(rule, candidate)),
    first(candidate) {
      const rule = sortByRank(suspects(candidate)).find((each) => matches(each, candidate));
      return rule && hitOf(rule);
    },
    all(candidate) {
      const hits: PatternHit<Value>[] = [];
      for (const rule of sortByRank(suspects(candidate)))
        if (matches(rule, candidate)) hits.push(hitOf(rule));
      return hits;
    },
    set(pattern, value) {
      const known = rules.get(pattern);
      if (known) known.value = value;
      else {
        const rule = { pattern, value, row: undefined, rank: nextRank++ };
        index.add(outlineOf(pattern).map(fold), rule);
        rules.set(pattern, rule);
      }
      return map;
    },
    delete(pattern) {
      const rule = rules.get(pattern);
      // Parsing again is cheaper than keeping an outline for every rule.
      if (rule) index.remove(outlineOf(pattern).map(fold), rule);
      return rules.delete(pattern);
    },
    clear() {
      rules.clear();
      index = new OutlineIndex();
    },
    hasPattern: (pattern) => rules.has(pattern),
    getByPattern: (pattern) => rules.get(pattern)?.value,
    keys: () => rules.keys(),
    *values() {
      for (const rule of rules.values()) yield rule.value;
    },
    *entries() {
      for (const rule of rules.values()) yield [rule.pattern, rule.value];
    },
    forEach(callback, thisArg) {
      for (const rule of rules.values()) callback.call(thisArg, rule.value, rule.pattern, map);
    },
    [Symbol.iterator]: () => map.entries(),
  };

  for (const entry of checkIterable(entries ?? [], "entries")) {
    check(Array.isArray(entry) && entry.length === 2, "Each entry", "a pair of pattern and value");
    const [pattern, value] = entry;
    if (rules.has(pattern) && !Object.is(map.getByPattern(pattern), value)) {
      throw new RangeError(`The pattern ${quote(pattern)} has two different values; put them in one array`);
    }
    map.set(pattern, value);
  }
  return map;
}

function hitOf<Value>({ pattern, value }: Rule<Value>): PatternHit<Value> {
  return { pattern, value };
}

/** Most look-ups find a handful of rules, and inserting those by hand is over before `sort` has started. */
function sortByRank<Value>(rules: Rule<Value>[]): Rule<Value>[] {
  if (rules.length > 32) return rules.sort((a, b) => a.rank - b.rank);
  for (let i = 1; i < rules.length; i++) {
    const rule = rules[i];
    let at = i;
    for (; at && rules[at - 1].rank > rule.rank; at--) rules[at] = rules[at - 1];
    rules[at] = rule;
  }
  return rules;
}
