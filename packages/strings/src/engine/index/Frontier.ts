import type { SegmentNode } from "./SegmentNode.js";

let lookups = 0;

/** A number that no earlier look-up had. */
export function nextLookup(): number {
  return ++lookups;
}

/** The nodes of a `SegmentTrie` that the segments so far lead to. */
export class Frontier<Value> {
  /** Only the first `size` count. */
  readonly nodes: SegmentNode<Value>[] = [];
  size = 0;

  /** Adds `node`, and the gap after it, which may be empty. A gap stays once it is entered, so a look-up enters it once. */
  enter(node: SegmentNode<Value> | undefined, lookup: number): void {
    if (node === undefined) return;
    this.nodes[this.size++] = node;
    const { gap } = node;
    if (gap !== undefined && gap.seenBy !== lookup) {
      gap.seenBy = lookup;
      this.nodes[this.size++] = gap;
    }
  }

  /** Becomes `nodes`, which an earlier look-up reached. */
  restore(nodes: readonly SegmentNode<Value>[], lookup: number): void {
    this.size = 0;
    for (const node of nodes) {
      node.seenBy = lookup;
      this.nodes[this.size++] = node;
    }
  }

  /** The values of the patterns that end at these nodes. */
  values(): Value[] {
    const values: Value[] = [];
    for (let i = 0; i < this.size; i++) {
      for (let entry = this.nodes[i].firstEntry; entry !== undefined; entry = entry.next)
        values.push(entry.value);
    }
    return values;
  }
}
