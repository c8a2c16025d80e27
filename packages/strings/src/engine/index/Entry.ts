import type { Matcher } from "../pattern/Language.js";

/** A trie node, as the head of the list of entries whose pattern ends there. */
export interface EntryList<Value> {
  firstEntry: Entry<Value> | undefined;
}

/** A value in an index. The entries of one node form a doubly linked list, so that deleting one takes constant time. */
export interface Entry<Value> {
  readonly node: EntryList<Value>;
  readonly value: Value;
  /** Whether every text that reaches the node is a match. If not, the matcher must verify it. */
  readonly isExact: boolean;
  /** Compiled when it is first needed, which for most entries is never. */
  matcher: Matcher | undefined;
  next: Entry<Value> | undefined;
  previous: Entry<Value> | undefined;
}

/** Adds an entry to the list of `node`. */
export function addEntry<Value>(node: EntryList<Value>, value: Value, isExact: boolean): Entry<Value> {
  const next = node.firstEntry;
  const entry: Entry<Value> = { node, value, isExact, matcher: undefined, next, previous: undefined };
  if (next) next.previous = entry;
  node.firstEntry = entry;
  return entry;
}

/** Removes an entry from its list. */
export function removeEntry<Value>({ node, next, previous }: Entry<Value>): void {
  if (previous) previous.next = next;
  else node.firstEntry = next;
  if (next) next.previous = previous;
}
