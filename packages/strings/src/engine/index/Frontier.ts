import { literalChild, type SegmentNode } from "./SegmentNode.js";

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

  /**
   * Becomes the nodes for the folder that `parent` has reached, and says whether there are any. A folder is written
   * with a final delimiter, which is to say with an empty last segment.
   */
  enterFolder(parent: Frontier<Value>, lookup: number): boolean {
    this.size = 0;
    for (let i = 0; i < parent.size; i++) this.enter(literalChild(parent.nodes[i], ""), lookup);
    return this.size > 0;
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
