/** A node of the tree that `walk` follows. */
export class Node<Item> {
  /** The codes on the edge that leads here. Unlike a slice of text, it keeps no longer rule alive. */
  label: number[];
  /** The first of them, at hand, since a look-up mostly waits for memory. */
  code = 0;
  parent: Node<Item> | undefined;
  /** The children that start with a unit, by that unit. */
  literals: Map<number, Node<Item>> | undefined;
  /** Bit `unit % 32` is set for each of those, so most units need no look into the map. */
  firstUnits = 0;
  /** A chain of the other children, of which there are a handful at most. */
  other: Node<Item> | undefined;
  next: Node<Item> | undefined;
  /** Those whose path ends here. */
  items: Item[] | undefined;
  /** Notes of the last search that got here: its number, and what was left of its text. */
  search = 0;
  from = 0;
  to = 0;

  constructor(label: number[]) {
    this.label = label;
  }

  adopt(child: Node<Item>): Node<Item> {
    const code = child.label[0];
    child.code = code;
    child.parent = this;
    child.next = code < 0 ? this.other : undefined;
    if (code < 0) this.other = child;
    else {
      this.literals ??= new Map();
      this.literals.set(code, child);
      this.firstUnits |= 1 << code;
    }
    return child;
  }

  drop(child: Node<Item>): void {
    this.literals?.delete(child.code);
    if (this.other === child) this.other = child.next;
    for (let { other } = this; other; other = other.next) if (other.next === child) other.next = child.next;
  }

  /** The node that `codes` lead to from here. Nodes are made, and edges cut, as needed. */
  grow(codes: number[]): Node<Item> {
    let node: Node<Item> = this;
    for (let at = 0; at < codes.length; at += node.label.length) {
      let child = codes[at] < 0 ? node.other : node.literals?.get(codes[at]);
      while (child && child.code !== codes[at]) child = child.next;
      if (!child) return node.adopt(new Node(codes.length === 1 ? codes : codes.slice(at)));
      const { label } = child;
      let shared = 1;
      while (shared < label.length && label[shared] === codes[at + shared]) shared++;
      if (shared === label.length) node = child;
      else {
        node.drop(child);
        node = node.adopt(new Node(label.slice(0, shared)));
        child.label = label.slice(shared);
        node.adopt(child);
      }
    }
    return node;
  }
}
