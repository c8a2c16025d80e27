/** A node of the tree that `searchTree` walks. */
export class Node<Item> {
  /** The codes on the edge that leads here. Unlike a slice of text, it keeps no longer rule alive. */
  label: number[];
  parent: Node<Item> | undefined;
  /** The children whose label starts with a unit of text, by that unit. */
  literals: Map<number, Node<Item>> | undefined;
  /** Bit `unit % 32` is set for each of those, so most units of a text need no look into the map. */
  firstUnits = 0;
  /** The other children, of which there are a handful at most. */
  others: Node<Item>[] | undefined;
  /** Those whose path ends here. */
  items: Item[] | undefined;
  /** How many items are here and below. */
  count = 0;
  /** No item here or below has a lower rank. */
  readonly rank: number;
  /** Notes of the last search that got here: its number, what was left of its text, and where it goes next. */
  search = 0;
  from = 0;
  to = 0;
  next: Node<Item> | undefined;

  constructor(label: number[], rank: number, parent?: Node<Item>) {
    this.label = label;
    this.rank = rank;
    parent?.adopt(this);
  }

  /** The child whose label starts with `code`. */
  child(code: number): Node<Item> | undefined {
    return code < 0 ? this.others?.find((other) => other.label[0] === code) : this.literals?.get(code);
  }

  adopt(child: Node<Item>): void {
    const [code] = child.label;
    child.parent = this;
    if (code < 0) this.others = (this.others ?? []).concat(child);
    else {
      this.literals ??= new Map();
      this.literals.set(code, child);
      this.firstUnits |= 1 << code;
    }
  }

  drop(child: Node<Item>): void {
    this.literals?.delete(child.label[0]);
    this.others = this.others?.filter((other) => other !== child);
  }

  /** The node that `codes` lead to from here. Nodes are made, and edges cut, as needed. */
  grow(codes: number[], rank: number): Node<Item> {
    let node: Node<Item> = this;
    for (let at = 0; at < codes.length; at += node.label.length) {
      const child = node.child(codes[at]);
      if (!child) return new Node(codes.slice(at), rank, node);
      const { label } = child;
      let shared = 1;
      while (shared < label.length && label[shared] === codes[at + shared]) shared++;
      if (shared === label.length) node = child;
      else {
        node.drop(child);
        node = new Node(label.slice(0, shared), child.rank, node);
        node.count = child.count;
        child.label = label.slice(shared);
        node.adopt(child);
      }
    }
    return node;
  }
}
