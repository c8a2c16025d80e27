import type { Frontier } from "./Frontier.js";
import type { SegmentNode } from "./SegmentNode.js";

/**
 * Where the last look-up stood when it entered its last folder. The paths of a repository come folder by folder, so
 * the next look-up can usually start from there.
 */
export class Bookmark<Value> {
  /** The folder with its final delimiter. It is empty if there is no bookmark. */
  folder = "";
  /** The number of the folder's segments. */
  depth = 0;
  #nodes: SegmentNode<Value>[] = [];

  save(folder: string, depth: number, { nodes, size }: Frontier<Value>): void {
    this.folder = folder;
    this.depth = depth;
    this.#nodes = nodes.slice(0, size);
  }

  /** Restores `frontier` if `path` lies in the folder, and says whether it does. */
  restore(path: string, frontier: Frontier<Value>, lookup: number): boolean {
    const { folder } = this;
    // V8 compares two whole strings faster than it runs `startsWith`.
    if (folder === "" || path.length < folder.length || path.slice(0, folder.length) !== folder) return false;
    frontier.size = 0;
    for (const node of this.#nodes) {
      node.seenBy = lookup;
      frontier.nodes[frontier.size++] = node;
    }
    return true;
  }
}
