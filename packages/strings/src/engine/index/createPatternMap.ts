import { check, checkIterable, quote } from "@x/expression/internal";
import { admitting, type Language } from "../pattern/Language.js";
import type { Entry } from "./Entry.js";
import type { IndexClass } from "./PatternIndex.js";
import type { PatternHit, PatternMap } from "./PatternMap.js";
import { compareScores, type Score, scoreOf } from "./scoreOf.js";

/** One alternative of one key of the map. The first alternative stands for the key, and holds its value. */
interface Item<Value> {
  readonly pattern: string;
  value: Value;
  /** Rises with each key that is added. */
  readonly rank: number;
  /** The item of the key's first alternative, if this is a later one. */
  readonly first: Item<Value> | undefined;
  /** The item of the key's next alternative. */
  next: Item<Value> | undefined;
  entry: Entry<Item<Value>> | undefined;
  /** Computed when `best` first needs it. */
  score: Score | undefined;
}

/** `patternMap`, in any language. */
export function createPatternMap<Own extends Language, Value>(
  entries: Iterable<readonly [string, Value]> | undefined,
  language: Own,
  Index: IndexClass<Own>,
): PatternMap<Value> {
  const items = new Map<string, Item<Value>>();
  const index = new Index<Item<Value>>(
    language,
    ({ pattern }) => language.parse(pattern) as ReturnType<Own["parse"]>,
  );
  let lastRank = 0;

  const [find, findOne] = [false, true].map((isOneEnough) =>
    admitting(language, (text) => (typeof text === "string" ? index.find(text, isOneEnough) : [])),
  );

  const add = (pattern: string, value: Value) => {
    const rank = ++lastRank;
    let first: Item<Value> | undefined;
    let previous: Item<Value> | undefined;
    for (const alternative of language.parse(pattern)) {
      const item: Item<Value> = {
        pattern,
        value,
        rank,
        first,
        next: undefined,
        entry: undefined,
        score: undefined,
      };
      item.entry = index.add(alternative, item);
      if (previous) previous.next = item;
      first ??= item;
      previous = item;
    }
    items.set(pattern, first as Item<Value>);
  };
  const score = (item: Item<Value>) => {
    let each = item.first ?? item;
    for (const alternative of item.score ? [] : language.parse(item.pattern)) {
      each.score = scoreOf(alternative, language);
      each = each.next as Item<Value>;
    }
    return item.score as Score;
  };

  const map: PatternMap<Value> = {
    get size() {
      return items.size;
    },
    test: (candidate) => findOne(candidate).length > 0,
    first: (candidate) => hitOfTop(find(candidate), (a, b) => b.rank - a.rank),
    all: (candidate) => inOrder(find(candidate)).map(hitOf),
    best: (candidate) =>
      hitOfTop(find(candidate), (a, b) => compareScores(score(a), score(b)) || b.rank - a.rank),
    set(pattern, value) {
      const known = items.get(pattern);
      if (known) known.value = value;
      else add(pattern, value);
      return map;
    },
    delete(pattern) {
      for (let item = items.get(pattern); item; item = item.next)
        index.delete(item.entry as Entry<Item<Value>>);
      return items.delete(pattern);
    },
    clear() {
      for (const pattern of items.keys()) map.delete(pattern);
    },
    hasPattern: (pattern) => items.has(pattern),
    getByPattern: (pattern) => items.get(pattern)?.value,
    keys: () => items.keys(),
    *values() {
      for (const item of items.values()) yield item.value;
    },
    *entries() {
      for (const item of items.values()) yield [item.pattern, item.value];
    },
    forEach(callback, thisArg) {
      for (const item of items.values()) callback.call(thisArg, item.value, item.pattern, map);
    },
    [Symbol.iterator]: () => map.entries(),
  };

  for (const entry of checkIterable(entries ?? [], "entries")) {
    check(Array.isArray(entry) && entry.length === 2, "Each entry", "a pair of pattern and value");
    const [pattern, value] = entry;
    const known = items.get(pattern);
    if (!known) add(pattern, value);
    else if (!Object.is(known.value, value)) {
      throw new RangeError(`The pattern ${quote(pattern)} has two different values; put them in one array`);
    }
  }
  return map;
}

function hitOf<Value>(item: Item<Value>): PatternHit<Value> {
  return { pattern: item.pattern, value: (item.first ?? item).value };
}

function hitOfTop<Value>(
  found: Item<Value>[],
  compare: (a: Item<Value>, b: Item<Value>) => number,
): PatternHit<Value> | undefined {
  return found.length ? hitOf(found.reduce((top, item) => (compare(item, top) > 0 ? item : top))) : undefined;
}

/** Sorts by rank, and keeps one item for each key. */
function inOrder<Value>(found: Item<Value>[]): Item<Value>[] {
  // Most look-ups find a handful, and an insertion sort of those is done before `sort` has started.
  if (found.length > 16) found.sort((a, b) => a.rank - b.rank);
  let hasRepeats = false;
  for (let i = 1; i < found.length; i++) {
    const item = found[i];
    let at = i;
    for (; at > 0 && found[at - 1].rank > item.rank; at--) found[at] = found[at - 1];
    found[at] = item;
    hasRepeats ||= at > 0 && found[at - 1].rank === item.rank;
  }
  return hasRepeats ? found.filter((item, i) => item.rank !== found[i - 1]?.rank) : found;
}
