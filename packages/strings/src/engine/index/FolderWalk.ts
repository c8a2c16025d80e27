import { withoutPrefix } from "../pattern/Segmentation.js";
import { Frontier, nextLookup } from "./Frontier.js";
import { literalChild, type SegmentNode } from "./SegmentNode.js";
import type { SegmentTrie } from "./SegmentTrie.js";

/** Gets the values for a folder, and the number of its segments. If it returns true, those values are the result. */
export type FolderStop<Value> = (values: Value[], depth: number) => boolean;

/**
 * Looks up valid paths in a trie that no longer changes, and may stop at a folder above the path, as git does.
 *
 * The paths of a repository come folder by folder. So a look-up leaves a bookmark where it enters its last folder, and
 * the next one can usually start from there.
 */
export class FolderWalk<Value> {
  readonly #trie: SegmentTrie<Value>;
  readonly #stopsAt: FolderStop<Value> | undefined;
  readonly #frontiers = [new Frontier<Value>(), new Frontier<Value>()];
  /** The bookmark's folder with its final delimiter. It is empty if there is no bookmark. */
  #folder = "";
  #depth = 0;
  #nodes: SegmentNode<Value>[] = [];
  /** The result for everything in that folder, if the walk stops there. */
  #stop: Value[] | undefined;

  /** `stopsAt` is asked about each folder above a path that has any values, from the top down. */
  constructor(trie: SegmentTrie<Value>, stopsAt?: FolderStop<Value>) {
    this.#trie = trie;
    this.#stopsAt = stopsAt;
  }

  /** The values of the patterns that match `candidate`, or the folder at which the walk stops. */
  find(candidate: string): Value[] {
    const trie = this.#trie;
    const path = withoutPrefix(candidate, trie.language.segmentation);
    const lookup = nextLookup();
    let current = this.#frontiers[0];
    let next = this.#frontiers[1];

    const folder = this.#folder;
    // V8 compares two whole strings faster than it runs `startsWith`.
    const resumes = folder !== "" && path.length > folder.length && path.slice(0, folder.length) === folder;
    if (resumes && this.#stop !== undefined) return this.#stop;
    if (resumes) current.restore(this.#nodes, lookup);
    else trie.start(current, path, lookup);

    const start = resumes ? folder.length : trie.delimiter.skip(path, 0);
    for (let at = start, depth = resumes ? this.#depth : 0; at <= path.length && current.size > 0; depth++) {
      const end = trie.delimiter.find(path, at);
      if (at > start && at < path.length) {
        const stop = this.#stopAt(current, next, depth, lookup);
        if (stop !== undefined || end === path.length) {
          this.#folder = path.slice(0, at);
          this.#depth = depth;
          this.#nodes = current.nodes.slice(0, current.size);
          this.#stop = stop;
        }
        if (stop !== undefined) return stop;
      }
      trie.step(current, next, path, at, end, lookup);
      const previous = current;
      current = next;
      next = previous;
      at = end + 1;
    }
    return current.values();
  }

  /** The values for the folder that `parent` has reached, if the walk stops there. A folder's last segment is empty. */
  #stopAt(
    parent: Frontier<Value>,
    spare: Frontier<Value>,
    depth: number,
    lookup: number,
  ): Value[] | undefined {
    if (this.#stopsAt === undefined) return undefined;
    spare.size = 0;
    for (let i = 0; i < parent.size; i++) spare.enter(literalChild(parent.nodes[i], ""), lookup);
    if (spare.size === 0) return undefined;
    const values = spare.values();
    return this.#stopsAt(values, depth) ? values : undefined;
  }
}
