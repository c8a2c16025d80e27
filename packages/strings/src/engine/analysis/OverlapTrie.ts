/*
 * A trie that says which sequences may share a candidate with a given one, judging by their steps from one end.
 *
 * Invariant: all sequences at a node have come the same way, so their next steps read the same letter of a candidate.
 * A `STAR` suspends that until the end of its segment, and `SEGMENTS` ends it for good. Nodes are built only where a
 * question goes.
 */
import type { Budget } from "./Budget.js";
import { DELIMITER, END, SEGMENTS, STAR } from "./Step.js";

/** The key for a step that is any set of characters. */
export const SOME_CHARACTER = "character";

/** A step, reduced to what the trie compares. A number is the same for all cases of a letter, if case is ignored. */
export type Key =
  number | typeof SOME_CHARACTER | typeof STAR | typeof DELIMITER | typeof SEGMENTS | typeof END;

/** Looking at this many sequences is faster than sorting them into children. */
const FEW = 2;

/** A value with the keys of one of its sequences, and how many of those have been read. */
export interface Cursor<Value> {
  value: Value;
  keys: readonly Key[];
  at: number;
}

/** A node of the trie, which holds the sequences that have come the same way. */
export class OverlapTrie<Value> {
  readonly #cursors: Cursor<Value>[];
  #children: Map<Key, OverlapTrie<Value>> | undefined;
  #atSegmentEnd: OverlapTrie<Value> | undefined;

  constructor(cursors: Cursor<Value>[] = []) {
    this.#cursors = cursors;
  }

  /** Groups that contain every sequence that can share a candidate with `keys`, and possibly others. */
  meeting(keys: readonly Key[], budget: Budget): Cursor<Value>[][] {
    const groups: Cursor<Value>[][] = [];
    const pending: [OverlapTrie<Value>, number][] = [[this, 0]];
    for (const [node, at] of pending) {
      budget.spend(1);
      const own = keys[at] ?? END;
      if (node.#cursors.length <= FEW || own === SEGMENTS) groups.push(node.#cursors);
      else if (own === STAR) pending.push([node.#skipSegment(), endOfSegment(keys, at)]);
      else {
        const children = node.#childrenByKey();
        const wanted =
          own === SOME_CHARACTER ? children.keys() : new Set<Key>([own, SOME_CHARACTER, STAR, SEGMENTS]);
        for (const key of wanted) {
          const child = children.get(key);
          if (!child) continue;
          if (key === STAR) pending.push([child.#skipSegment(), endOfSegment(keys, at)]);
          else if (key === SEGMENTS || (key === END && own === END)) groups.push(child.#cursors);
          else if (key === own || (isCharacter(key) && isCharacter(own))) pending.push([child, at + 1]);
        }
      }
    }
    return groups;
  }

  #childrenByKey(): Map<Key, OverlapTrie<Value>> {
    if (!this.#children) {
      this.#children = new Map();
      for (const { value, keys, at } of this.#cursors) {
        const key = keys[at] ?? END;
        const child = this.#children.get(key) ?? new OverlapTrie();
        child.#cursors.push({ value, keys, at: at + 1 });
        this.#children.set(key, child);
      }
    }
    return this.#children;
  }

  #skipSegment(): OverlapTrie<Value> {
    this.#atSegmentEnd ??= new OverlapTrie(
      this.#cursors.map((cursor) => ({ ...cursor, at: endOfSegment(cursor.keys, cursor.at) })),
    );
    return this.#atSegmentEnd;
  }
}

function isCharacter(key: Key): boolean {
  return typeof key === "number" || key === SOME_CHARACTER;
}

function endOfSegment(keys: readonly Key[], from: number): number {
  let at = from;
  while (at < keys.length && keys[at] !== DELIMITER && keys[at] !== SEGMENTS) at++;
  return at;
}
