/** A node of the tree that a `Search` follows. It heads the chain of the items whose path ends here. */
export class Node<Item> {
  /** The codes on the edge that leads here. Unlike a slice of text, it keeps no longer rule alive. */
  label: number[];
  parent: Node<Item> | undefined;
  /** By the first code of their label. */
  children: Map<number, Node<Item>> | undefined;
  /** Bit `unit % 32` is set for each child that starts with a unit, so most units need no look into the map. */
  firstUnits = 0;
  /** The children that start with no unit, of which there are a handful at most. */
  others: Node<Item>[] | undefined;
  next: Item | undefined;
  /** If the label ends in a gap: the number of the last search that got here. */
  seen = 0;

  constructor(label: number[]) {
    this.label = label;
  }

  /** Makes `child` the one for `code`. Without a child, there is none. */
  link(code: number, child?: Node<Item>): void {
    this.children ??= new Map();
    if (child) {
      this.children.set(code, child);
      child.parent = this;
    } else this.children.delete(code);
    if (code >= 0) this.firstUnits |= 1 << code;
    else this.others = (this.others ?? []).filter((other) => other.label[0] !== code).concat(child ?? []);
  }

  /** The node that `codes` lead to from here. Nodes are made, and edges cut, as needed. */
  grow(codes: number[]): Node<Item> {
    let node: Node<Item> = this;
    for (let at = 0; at < codes.length; at += node.label.length) {
      const parent = node;
      const child = parent.children?.get(codes[at]);
      let shared = 1;
      while (child && shared < child.label.length && child.label[shared] === codes[at + shared]) shared++;
      if (child?.label.length === shared) node = child;
      else {
        node = new Node(codes.slice(at, child && at + shared));
        parent.link(codes[at], node);
        if (child) {
          child.label = child.label.slice(shared);
          node.link(child.label[0], child);
        }
      }
    }
    return node;
  }
}
