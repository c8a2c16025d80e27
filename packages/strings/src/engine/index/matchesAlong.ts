import { withoutPrefix } from "../pattern/Segmentation.js";
import { Frontier, nextLookup } from "./Frontier.js";
import type { SegmentTrie } from "./SegmentTrie.js";

/** For each folder above a valid path from the top down, and then for the path: the values of the patterns that match. */
export function* matchesAlong<Value>(trie: SegmentTrie<Value>, candidate: string): Iterable<Value[]> {
  const path = withoutPrefix(candidate, trie.language.segmentation);
  const lookup = nextLookup();
  let [current, next] = [new Frontier<Value>(), new Frontier<Value>()];
  trie.start(current, path, lookup);
  for (let at = 0; at < path.length; ) {
    const end = trie.delimiter.find(path, at);
    trie.step(current, next, path, at, end, lookup);
    [current, next] = [next, current];
    yield current.values();
    at = end + 1;
  }
}
