/*
 * A walk through a radix tree of paths. Rules that begin alike share their work, and the tree below a gap is
 * tried at each place in the text, so a literal is found wherever it stands.
 *
 * Invariant: every item that can match the text, and whose rank is below the bound, is offered exactly once.
 * A gap is entered only at the leftmost place that reaches it, for the reason given in `placeRuns`.
 */
import { cutsPair } from "../match/LiteralRun.js";
import { DIGIT, STAR } from "../pattern/steps.js";
import type { Node } from "./Node.js";
import { END, foldUnit, GAP, JOINT, TURN } from "./pathOf.js";

/** On a text this long, the engine's own search for this few rules beats a scan by hand. */
const LONG_TEXT = 512;
const FEW_RULES = 32;

/** One look-up. */
export interface Search<Item> {
  /** No two searches of one tree have the same. */
  id: number;
  text: string;
  /** The unit between two tokens, or -1. */
  joint: number;
  ignoreCase: boolean | undefined;
  /** No item of this rank or above is wanted. `offer` may lower it. */
  bound: number;
  /** Takes the items of a node, which are suspects. */
  offer(items: Item[], search: this): void;
  /** Gaps that are reached, and still to be scanned. */
  gaps: Node<Item>[];
}

/** Offers the suspects in the tree of `root`. */
export function searchTree<Item>(root: Node<Item>, search: Search<Item>): void {
  const { length } = search.text;
  // The last token ends in a joint that is not in the text.
  walk(root, 0, length && search.joint >= 0 ? length + 1 : length, search);
  for (const gap of search.gaps) {
    const { firstUnits, others, from, to } = gap;
    if (gap.count <= FEW_RULES && to - from > LONG_TEXT) offerBelow(gap, search);
    else {
      for (let at = from; at < to && gap.rank < search.bound; at++) {
        if (others || firstUnits & (1 << unitAt(at, search))) walk(gap, at, to, search);
      }
    }
  }
}

/** Offers every item below `top`. */
export function offerBelow<Item>(top: Node<Item>, search: Search<Item>): void {
  const nodes = [top];
  for (const node of nodes) {
    if (node !== top && node.items) search.offer(node.items, search);
    for (const child of [...(node.literals?.values() ?? []), ...(node.others ?? [])]) nodes.push(child);
  }
}

/** Follows every edge below `start` that fits, as far as the next gaps. */
function walk<Item>(start: Node<Item>, first: number, last: number, search: Search<Item>): void {
  /** Nodes that are reached and still to be left. Each holds its own range, and the next of them. */
  let waiting: Node<Item> | undefined;
  let node: Node<Item> | undefined = start;
  // `at` moves towards `limit`: upwards at first, and downwards behind a turn.
  let at = first;
  let limit = last;
  while (node) {
    const { others } = node;
    for (let i = 0; others && i < others.length; i++) {
      const other = others[i];
      const code = other.label[0];
      if (code === GAP && other.search !== search.id) {
        other.search = search.id;
        other.from = Math.min(at, limit);
        other.to = Math.max(at, limit);
        if (other.literals || other.others) search.gaps.push(other);
      } else if (code === GAP || (code === END && at !== limit)) continue;
      else if (code !== END) {
        other.from = code === TURN ? limit : read(other.label, at, limit, search);
        other.to = code === TURN ? at : limit;
        if (other.from < 0) continue;
        other.next = waiting;
        waiting = other;
      }
      if (other.items) search.offer(other.items, search);
    }

    const unit = at === limit ? -1 : unitAt(at < limit ? at : at - 1, search);
    node = node.firstUnits & (1 << unit) ? node.literals?.get(unit) : undefined;
    if (node) at = read(node.label, at, limit, search);
    if (node && at >= 0) continue;
    node = waiting;
    if (!node) return;
    ({ from: at, to: limit, next: waiting } = node);
    node.next = undefined;
  }
}

/** Where `label` ends if it is read from `start` towards `limit`; -1 if it does not fit. */
function read(label: number[], start: number, limit: number, search: Search<unknown>): number {
  const way = start < limit ? 1 : -1;
  const behind = start < limit ? 0 : 1;
  let at = start;
  for (let i = 0; i < label.length; i++) {
    const code = label[i];
    if (code === STAR) {
      while (at !== limit && unitAt(at - behind, search) !== JOINT) at += way;
      continue;
    }
    if (at === limit) return -1;
    const unit = unitAt(at - behind, search);
    at += way;
    if (unit === code) continue;
    if (code >= 0 || (code === DIGIT && (unit < 0x30 || unit > 0x39))) return -1;
    if (at !== limit && cutsPair(search.text, at)) at += way;
  }
  return at;
}

function unitAt(at: number, { text, joint, ignoreCase }: Search<unknown>): number {
  const unit = at < text.length ? text.charCodeAt(at) : joint;
  if (unit === joint) return JOINT;
  return ignoreCase ? foldUnit(unit) : unit;
}
