import { caseOf } from "../pattern/caseOf.js";
import type { Entry } from "./Entry.js";

/** In a label: any one character. Every other code in a label is a UTF-16 unit. */
export const ONE_CHARACTER = -1;
/** The key under which a node holds the start of the next run. */
const NEXT_RUN = -2;

/** The first low surrogate. */
const LOW_SURROGATE = 0xdc00;

/** A node of a `TextTrie`. It is a radix trie, so an edge carries a whole label. */
export class TextNode<Value> {
  /** The codes on the edge that leads here. Unlike a slice of text, an array does not keep a longer pattern in memory. */
  label: number[];
  parent: TextNode<Value> | undefined;
  /** Under what the parent holds this node: the first code of its label, or `NEXT_RUN`. */
  key = NEXT_RUN;
  /** The children whose label starts with a unit. */
  byUnit: Map<number, TextNode<Value>> | undefined;
  /** Bit `unit % 32` is set for each of those, so most units need no look-up in the map. */
  unitBits = 0;
  /** The child whose label starts with `ONE_CHARACTER`. */
  anyChild: TextNode<Value> | undefined;
  /** Where the patterns continue whose run ends at this node. */
  nextRun: TextNode<Value> | undefined;
  firstEntry: Entry<Value> | undefined;
  /** The number of the last look-up that reached this node. */
  seenBy = 0;

  constructor(label: number[]) {
    this.label = label;
  }

  /** Whether the run can go on after this node. */
  get hasChildren(): boolean {
    return !!(this.byUnit?.size || this.anyChild);
  }

  childAt(key: number): TextNode<Value> | undefined {
    if (key < 0) return key === NEXT_RUN ? this.nextRun : this.anyChild;
    return this.unitBits & (1 << key) ? this.byUnit?.get(key) : undefined;
  }

  /** Sets the child for `key`, or removes it. */
  link(key: number, child?: TextNode<Value>): void {
    if (child) {
      child.parent = this;
      child.key = key;
    }
    if (key === NEXT_RUN) this.nextRun = child;
    else if (key === ONE_CHARACTER) this.anyChild = child;
    else if (!child) this.byUnit?.delete(key);
    else {
      this.byUnit ??= new Map();
      this.byUnit.set(key, child);
      this.unitBits |= 1 << key;
    }
  }

  /** The node at which the next run ends if it consists of `codes`. Nodes are added and edges split as needed. */
  addRun(codes: number[]): TextNode<Value> {
    let node: TextNode<Value> = this;
    let at = 0;
    for (let key = NEXT_RUN; key !== undefined; key = codes[at]) {
      const parent = node;
      const child = parent.childAt(key);
      let shared = 0;
      while (child && shared < child.label.length && child.label[shared] === codes[at + shared]) shared++;
      if (child?.label.length === shared) node = child;
      else {
        node = new TextNode(codes.slice(at, child && at + shared));
        parent.link(key, node);
        if (child) {
          child.label = child.label.slice(shared);
          node.link(child.label[0], child);
        }
      }
      at += node.label.length;
    }
    return node;
  }
}

/**
 * One unit for all cases of a letter. Where no single unit can stand for them, as for "ß" and for low surrogates,
 * it is `LOW_SURROGATE`, and the match must be verified. The cases of a character share their high surrogate.
 */
export function foldUnit(unit: number): number {
  const folded = caseOf(unit);
  return folded.length === 1 && unit >> 10 !== LOW_SURROGATE >> 10 ? folded.charCodeAt(0) : LOW_SURROGATE;
}
