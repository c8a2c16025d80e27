import { cutsPair } from "../match/LiteralRun.js";
import type { Matcher } from "../pattern/Language.js";
import { foldUnit, ONE_CHARACTER, type TextNode } from "./TextNode.js";

/** Which run of a pattern is being read. The first is read forwards, the last backwards, and the others are searched for. */
const FIRST_RUN = 0;
const LAST_RUN = 1;
const MIDDLE_RUN = 2;

/** Leaves room on the stack. */
const MAX_DEPTH = 256;

/** What a look-up needs of a `TextTrie`. */
interface Trie<Value> {
  readonly root: TextNode<Value>;
  readonly size: number;
  readonly ignoreCase: boolean;
  readonly matcherOf: (value: Value) => Matcher;
}

let lookups = 0;

/**
 * One look-up of a text in a `TextTrie`. It follows the first runs from the start of the text, then the last runs
 * from its end, and then searches the range between them for the middle runs.
 *
 * A middle run counts only where it is first found, as in `placeRuns`, so nothing backtracks. A long text can still
 * make the searches cost more than trying every pattern. The look-up therefore counts its work, and past that cost it
 * tries every pattern instead.
 */
export class TextLookup<Value> {
  readonly #id = ++lookups;
  readonly #trie: Trie<Value>;
  readonly #text: string;
  readonly #ignoreCase: boolean;
  readonly #isOneEnough: boolean;
  #values: Value[] = [];
  /** The units that may still be read. It is set to 0 to end the walk. */
  #workLeft: number;

  constructor(trie: Trie<Value>, text: string, isOneEnough: boolean) {
    this.#trie = trie;
    this.#text = text;
    this.#ignoreCase = trie.ignoreCase;
    this.#isOneEnough = isOneEnough;
    // Trying one pattern costs about as much as reading 64 units, plus one for every 64 units of the text.
    this.#workLeft = (trie.size + 1) * (64 + (text.length >> 6));
  }

  /** The values of the patterns that match. */
  run(): Value[] {
    const { root } = this.#trie;
    this.#walk(root.nextRun, FIRST_RUN, 0, this.#text.length, 0);
    if (this.#workLeft > 0 || this.#isDone()) return this.#values;

    this.#values = [];
    const nodes = [root];
    for (const node of nodes) {
      this.#collect(node, false);
      if (this.#isDone()) break;
      for (const child of [node.nextRun, node.anyChild, ...(node.byUnit?.values() ?? [])])
        if (child) nodes.push(child);
    }
    return this.#values;
  }

  /** Follows one run down from `start` for as long as it matches. `begin` to `end` is the text that is still unread. */
  #walk(start: TextNode<Value> | undefined, run: number, begin: number, end: number, depth: number): void {
    if (depth > MAX_DEPTH) this.#workLeft = 0;
    let from = begin;
    let to = end;
    for (let node = start; node !== undefined && this.#workLeft > 0; ) {
      if (node.label.length > 0) {
        if (run === LAST_RUN) to = this.#readBackwards(node.label, from, to);
        else from = this.#readForwards(node.label, from, to);
        if (from < 0 || to < 0) return;
      }

      if (run !== MIDDLE_RUN || node.seenBy !== this.#id) {
        node.seenBy = this.#id;
        // A pattern that ends with its first run has no gap, so it must cover the whole text.
        if (node.firstEntry !== undefined && (run !== FIRST_RUN || from === to)) this.#collect(node, true);
        if (node.nextRun !== undefined) {
          if (run === FIRST_RUN) this.#walk(node.nextRun, LAST_RUN, from, to, depth + 1);
          else this.#search(node.nextRun, from, to, depth + 1);
        }
      }
      if (from === to) return;
      if (node.anyChild !== undefined) this.#walk(node.anyChild, run, from, to, depth + 1);
      node = node.childAt(this.#unitAt(run === LAST_RUN ? to - 1 : from));
    }
  }

  /** Tries the middle runs below `node` at each position from `from` up to `to`. */
  #search(node: TextNode<Value>, from: number, to: number, depth: number): void {
    const first = node.label.length > 0 ? node.label[0] : ONE_CHARACTER;
    // If all runs start with the same unit, `indexOf` finds it faster than this loop does.
    const shared = first >= 0 && !this.#ignoreCase ? String.fromCharCode(first) : "";
    const branches = node.label.length === 0 && node.anyChild === undefined;
    this.#workLeft -= to - from;
    for (let at = from; at < to && this.#workLeft > 0; at++) {
      if (shared !== "") at = this.#text.indexOf(shared, at);
      if (at < 0) return;
      const start = branches ? node.childAt(this.#unitAt(at)) : node;
      if (start === undefined) continue;
      this.#walk(start, MIDDLE_RUN, at, to, depth);
      if (node.seenBy === this.#id && !node.hasChildren) return;
    }
  }

  /** Where `label` ends if it starts at `from`, or -1 if it does not match there. */
  #readForwards(label: number[], from: number, to: number): number {
    let at = from;
    let i = 0;
    for (; i < label.length && at < to; i++) {
      if (label[i] === ONE_CHARACTER) at += at + 1 < to && cutsPair(this.#text, at + 1) ? 2 : 1;
      else if (label[i] === this.#unitAt(at)) at++;
      else break;
    }
    this.#workLeft -= i;
    return i < label.length ? -1 : at;
  }

  /** Where the reversed `label` starts if it ends at `to`, or -1 if it does not match there. */
  #readBackwards(label: number[], from: number, to: number): number {
    let at = to;
    for (const code of label) {
      if (at <= from || (code !== ONE_CHARACTER && code !== this.#unitAt(at - 1))) return -1;
      at -= code === ONE_CHARACTER && at - 1 > from && cutsPair(this.#text, at - 1) ? 2 : 1;
    }
    return at;
  }

  /** Adds the values of the entries of `node` that match. `wasReached` says that the text has matched their path. */
  #collect(node: TextNode<Value>, wasReached: boolean): void {
    for (let entry = node.firstEntry; entry !== undefined; entry = entry.next) {
      if (!(wasReached && entry.isExact)) {
        entry.matcher ??= this.#trie.matcherOf(entry.value);
        if (!entry.matcher(this.#text)) continue;
      }
      this.#values.push(entry.value);
      if (this.#isOneEnough) {
        this.#workLeft = 0;
        return;
      }
    }
  }

  #isDone(): boolean {
    return this.#isOneEnough && this.#values.length > 0;
  }

  #unitAt(at: number): number {
    const unit = this.#text.charCodeAt(at);
    return this.#ignoreCase === true ? foldUnit(unit) : unit;
  }
}
