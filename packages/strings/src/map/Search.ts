/*
 * A walk through a radix tree of paths. Rules that begin alike share their work, and the tree below a gap is
 * tried at each place in the text, so a literal is found wherever it stands.
 *
 * Invariant: every item that can match the text, and whose rank is below the bound, is offered exactly once.
 * A gap is entered only at the leftmost place that reaches it, for the reason given in `placeRuns`.
 */
import { cutsPair } from "../match/LiteralRun.js";
import { foldUnit } from "../pattern/foldCase.js";
import { DIGIT, STAR } from "../pattern/steps.js";
import type { Node } from "./Node.js";
import { END, GAP, JOINT, TURN } from "./pathOf.js";

/** On a text this long, the engine's own search for this few rules beats a scan by hand. */
const LONG_TEXT = 512;
const FEW_RULES = 32;

let searches = 0;

/** One look-up. `visit` gets each suspect, and gives the rank from which on no item is wanted any more. */
export class Search<Item extends { rank: number }> {
  readonly #id = ++searches;
  readonly #text: string;
  readonly #joint: number;
  readonly #ignoreCase: boolean | undefined;
  readonly #visit: (item: Item) => number | undefined;
  #bound = Infinity;
  /** Gaps that are reached, and still to be scanned. */
  readonly #gaps: Node<Item>[] = [];
  /** Branches that are still to be walked. Each holds its own range. */
  readonly #branches: Node<Item>[] = [];

  /** `joint` is the unit between two tokens, or -1. */
  constructor(
    text: string,
    joint: number,
    ignoreCase: boolean | undefined,
    visit: (item: Item) => number | undefined,
  ) {
    this.#text = text;
    this.#joint = joint;
    this.#ignoreCase = ignoreCase;
    this.#visit = visit;
  }

  run(root: Node<Item>): void {
    const { length } = this.#text;
    // The last token ends in a joint that is not in the text.
    this.#walk(root, 0, length && this.#joint >= 0 ? length + 1 : length);
    for (const gap of this.#gaps) {
      if (gap.count <= FEW_RULES && gap.to - gap.from > LONG_TEXT) this.offerBelow(gap);
      else this.#scan(gap);
    }
  }

  /** Offers every item below `top`. */
  offerBelow(top: Node<Item>): void {
    const nodes = [top];
    for (const node of nodes) {
      if (node !== top) this.#offer(node);
      for (const child of node.literals?.values() ?? []) nodes.push(child);
      nodes.push(...(node.others ?? []));
    }
  }

  #offer({ items }: Node<Item>): void {
    if (items)
      for (const item of items) if (item.rank < this.#bound) this.#bound = this.#visit(item) ?? this.#bound;
  }

  #scan(gap: Node<Item>): void {
    const { firstUnits, others, to } = gap;
    for (let at = gap.from; at < to && gap.rank < this.#bound; at++) {
      if (others || firstUnits & (1 << this.#unitAt(at))) this.#walk(gap, at, to);
    }
  }

  /** Follows every edge below `start` that fits, as far as the next gaps. */
  #walk(start: Node<Item>, first: number, last: number): void {
    // Reading forwards, `at` moves up to `limit`; behind a turn, it moves down to it.
    let node: Node<Item> | undefined = start;
    let at = first;
    let limit = last;
    let way = 1;
    while (node) {
      if (node.others) for (const other of node.others) this.#branch(other, at, limit, way);
      const unit = at === limit ? -1 : this.#unitAt(way > 0 ? at : at - 1);
      node = node.firstUnits & (1 << unit) ? node.literals?.get(unit) : undefined;
      if (node) at = this.#read(node.label, 1, at + way, limit, way);
      if (node && at >= 0) continue;
      node = this.#branches.pop();
      if (node) ({ from: at, to: limit, way } = node);
    }
  }

  /** Takes an edge that starts with no literal. */
  #branch(node: Node<Item>, at: number, limit: number, way: number): void {
    const code = node.label[0];
    if (code === END) {
      if (at === limit) this.#offer(node);
    } else if (code === GAP) {
      if (node.search === this.#id) return;
      node.search = this.#id;
      node.from = Math.min(at, limit);
      node.to = Math.max(at, limit);
      this.#offer(node);
      if (node.literals || node.others) this.#gaps.push(node);
    } else {
      node.from = code === TURN ? limit : this.#read(node.label, 0, at, limit, way);
      node.to = code === TURN ? at : limit;
      node.way = code === TURN ? -1 : way;
      if (node.from >= 0) this.#branches.push(node);
    }
  }

  /** Where `label`, without its `skipped` codes, ends if it is read from `start`; -1 if it does not fit. */
  #read(label: number[], skipped: number, start: number, limit: number, way: number): number {
    const behind = way > 0 ? 0 : 1;
    let at = start;
    for (let i = skipped; i < label.length; i++) {
      const code = label[i];
      if (code === STAR) {
        while (at !== limit && this.#unitAt(at - behind) !== JOINT) at += way;
        continue;
      }
      if (at === limit) return -1;
      const unit = this.#unitAt(at - behind);
      if (code >= 0 ? unit !== code : code === DIGIT && (unit < 0x30 || unit > 0x39)) return -1;
      at += way;
      if (code < 0 && at !== limit && cutsPair(this.#text, at)) at += way;
    }
    return at;
  }

  #unitAt(at: number): number {
    const unit = at < this.#text.length ? this.#text.charCodeAt(at) : this.#joint;
    if (unit === this.#joint) return JOINT;
    return this.#ignoreCase ? foldUnit(unit) : unit;
  }
}
