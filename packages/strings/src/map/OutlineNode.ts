/** A node of the tree in `OutlineIndex`. */
export class OutlineNode<Item> {
  /** The text on the edge that leads here. The root and the far side of a gap have none. */
  label: string;
  /** By the first unit of their label. */
  children: Map<number, OutlineNode<Item>> | undefined;
  /** Bit `unit % 32` is set for each child, so most units of a text need no look into `children`. */
  firstUnits = 0;
  gap: OutlineNode<Item> | undefined;
  /** Those whose outline ends here. */
  items: Item[] | undefined;
  /** For the far side of a gap: the last search that got here, and at which place in its text. */
  search = 0;
  enteredAt = 0;

  constructor(label = "") {
    this.label = label;
  }

  adopt(child: OutlineNode<Item>): OutlineNode<Item> {
    const unit = child.label.charCodeAt(0);
    this.children ??= new Map();
    this.children.set(unit, child);
    this.firstUnits |= 1 << unit;
    return child;
  }

  drop(child: OutlineNode<Item>): void {
    if (this.gap === child) this.gap = undefined;
    else if (this.children?.size === 1) this.children = undefined;
    else this.children?.delete(child.label.charCodeAt(0));
  }

  /** The child whose label stands in `literal` at `at`, made or cut short as needed. */
  grow(literal: string, at: number): OutlineNode<Item> {
    const child = this.children?.get(literal.charCodeAt(at));
    if (!child) return this.adopt(new OutlineNode(literal.slice(at)));
    const { label } = child;
    let shared = 1;
    while (shared < label.length && label[shared] === literal[at + shared]) shared++;
    if (shared === label.length) return child;
    child.label = label.slice(shared);
    const fork = this.adopt(new OutlineNode(label.slice(0, shared)));
    fork.adopt(child);
    return fork;
  }

  /** The child whose label stands in `text` at `at`, if there is one. */
  follow(text: string, at: number): OutlineNode<Item> | undefined {
    if (at === text.length) return undefined;
    const unit = text.charCodeAt(at);
    const child = this.firstUnits & (1 << unit) ? this.children?.get(unit) : undefined;
    if (!child || at + child.label.length > text.length) return undefined;
    const { label } = child;
    for (let i = label.length; --i; ) if (text.charCodeAt(at + i) !== label.charCodeAt(i)) return undefined;
    return child;
  }
}
