/*
 * A radix tree over outlines, in which a gap is an edge of its own. Rules that begin alike share their
 * work, and the tree below a gap is tried at each place in the text, so a literal is found wherever it
 * stands.
 *
 * Invariant: `find` gives every item whose outline covers the text, once. It enters a gap only at the
 * leftmost place that reaches it, for the reason given in `placeRuns`.
 */
import { OutlineNode } from "./OutlineNode.js";

/** The literal texts of a pattern, with a gap between neighbours. */
export type Outline = readonly string[];

interface Search<Item> {
  id: number;
  text: string;
  /** Gaps that are reached, and still to be scanned. */
  gaps: OutlineNode<Item>[];
  found: Item[];
}

/** Finds, among many items, the few whose outline covers a text. */
export class OutlineIndex<Item> {
  readonly #root = new OutlineNode<Item>();
  #searches = 0;

  add(outline: Outline, item: Item): void {
    const node = this.#pathOf(outline).pop() as OutlineNode<Item>;
    if (node.items) node.items.push(item);
    else node.items = [item];
  }

  /** Takes out an item that was added with this outline, and the nodes that only it needed. */
  remove(outline: Outline, item: Item): void {
    const path = this.#pathOf(outline);
    let node = path.pop() as OutlineNode<Item>;
    node.items?.splice(node.items.indexOf(item), 1);
    if (!node.items?.length) node.items = undefined;
    for (let parent = path.pop(); parent && !(node.items || node.gap || node.children); parent = path.pop()) {
      parent.drop(node);
      node = parent;
    }
  }

  /** The items whose outline covers `text`, in no order. */
  find(text: string): Item[] {
    const search: Search<Item> = { id: ++this.#searches, text, gaps: [], found: [] };
    descend(this.#root, 0, search);
    for (let gap = search.gaps.pop(); gap; gap = search.gaps.pop()) scan(gap, search);
    return search.found;
  }

  /** The nodes from the root to the end of `outline`, made where they are missing. */
  #pathOf(outline: Outline): OutlineNode<Item>[] {
    let node = this.#root;
    const path = [node];
    outline.forEach((literal, i) => {
      // Two gaps in a row are one.
      if (i === 1 || outline[i - 1]) {
        node.gap ??= new OutlineNode();
        node = node.gap;
        path.push(node);
      }
      for (let at = 0; at < literal.length; at += node.label.length) {
        node = node.grow(literal, at);
        path.push(node);
      }
    });
    return path;
  }
}

/** Follows literal edges, noting the gaps on the way, and the items that end in one or with the text. */
function descend<Item>(start: OutlineNode<Item>, from: number, search: Search<Item>): void {
  const { id, text } = search;
  let at = from;
  for (let node: OutlineNode<Item> | undefined = start; node; node = node.follow(text, at)) {
    at += node.label.length;
    const { gap, items } = node;
    if (gap && gap.search !== id) {
      gap.search = id;
      gap.enteredAt = at;
      if (gap.items) for (const item of gap.items) search.found.push(item);
      if (gap.children) search.gaps.push(gap);
    }
    if (items && at === text.length) for (const item of items) search.found.push(item);
  }
}

/** Tries what lies behind a gap at each place that the gap can reach. */
function scan<Item>(gap: OutlineNode<Item>, search: Search<Item>): void {
  const { text } = search;
  const { children, firstUnits } = gap;
  for (let at = gap.enteredAt; at < text.length; at++) {
    const child = firstUnits & (1 << text.charCodeAt(at)) && gap.follow(text, at);
    if (!child) continue;
    descend(child, at, search);
    // Only a gap lies behind this one literal, so no later place can add anything.
    if (children?.size === 1 && !child.children && !child.items) return;
  }
}
