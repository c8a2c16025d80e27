import { GAP } from "./pathOf.js";

/** A node of the tree that `walk` follows. A look-up is mostly waiting for memory, so a node holds what it reads. */
export class Node<Item> {
  /** The codes on the edge that leads here. Unlike a slice of text, it keeps no longer rule alive. */
  label: number[] = [];
  /** The first of them. */
  code = 0;
  parent: Node<Item> | undefined;
  /** By their `code`. */
  children: Map<number, Node<Item>> | undefined;
  /** Bit `unit % 32` is set for each unit that starts a child, so most units need no look into the map. */
  firstUnits = 0;
  /** A chain of the children that start with no unit, of which there are a handful at most. */
  other: Node<Item> | undefined;
  next: Node<Item> | undefined;
  /** Those whose path ends here. */
  items: Item[] | undefined;
  /** Notes of the last search that got here: its number, and what was left of its text. */
  search = 0;
  from = 0;
  to = 0;

  /** Hangs `child` under this node by `label`, in place of the child that starts alike. */
  adopt(label: number[], child: Node<Item> = new Node()): Node<Item> {
    const [code] = label;
    child.label = label;
    child.code = code;
    child.parent = this;
    this.children ??= new Map();
    this.children.set(code, child);
    if (code < 0) this.chain();
    else this.firstUnits |= 1 << code;
    return child;
  }

  /** Makes the chain anew, after a change of `children`. */
  chain(): void {
    this.other = undefined;
    for (let code = GAP; code < 0; code++) {
      const child = this.children?.get(code);
      if (!child) continue;
      child.next = this.other;
      this.other = child;
    }
  }

  /** The node that `codes` lead to from here. Nodes are made, and edges cut, as needed. */
  grow(codes: number[]): Node<Item> {
    let node: Node<Item> = this;
    for (let at = 0; at < codes.length; at += node.label.length) {
      const child = node.children?.get(codes[at]);
      if (!child) return node.adopt(codes.slice(at));
      const { label } = child;
      let shared = 1;
      while (shared < label.length && label[shared] === codes[at + shared]) shared++;
      node = shared < label.length ? node.adopt(label.slice(0, shared)) : child;
      if (node !== child) node.adopt(label.slice(shared), child);
    }
    return node;
  }
}
