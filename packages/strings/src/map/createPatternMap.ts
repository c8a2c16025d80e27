import { check, checkIterable, quote } from "@x/expression/internal";
import type { Language } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";
import type { PatternHit, PatternMap } from "./PatternMap.js";
import type { Rule } from "./Rule.js";
import { RuleIndex } from "./RuleIndex.js";
import { beats, scoreOf } from "./scoreOf.js";

/** `patternMap`, in any language. */
export function createPatternMap<Parsed, Value>(
  entries: Iterable<readonly [string, Value]> | undefined,
  language: Language<Parsed>,
  layout: Layout<Parsed>,
): PatternMap<Value> {
  const index = new RuleIndex<Parsed, Value>(language, layout);
  const { rules } = index;
  const stepsOf = (pattern: string) => layout.steps(language.parse(pattern));
  const score = (rule: Rule<Value>) => {
    rule.score ??= scoreOf(stepsOf(rule.pattern));
    return rule.score;
  };

  const map: PatternMap<Value> = {
    get size() {
      return rules.size;
    },
    test: (candidate) => index.find(candidate, "some").length > 0,
    first: (candidate) => index.find(candidate, "first").map(hitOf)[0],
    all: (candidate) => index.find(candidate, "all").map(hitOf),
    best(candidate) {
      const hits = index.find(candidate, "all");
      return hits[0] && hitOf(hits.reduce((best, rule) => (beats(score(rule), score(best)) ? rule : best)));
    },
    set(pattern, value) {
      const known = rules.get(pattern);
      if (known) known.value = value;
      else index.add(pattern, value, stepsOf(pattern));
      return map;
    },
    delete: (pattern) => index.delete(pattern),
    clear() {
      for (const pattern of rules.keys()) index.delete(pattern);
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
