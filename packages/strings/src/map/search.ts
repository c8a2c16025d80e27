/*
 * A walk through a radix tree of paths. Rules that begin alike share their work, and the tree below a gap is
 * tried at each place in the text, so a literal is found wherever it stands.
 *
 * Invariant: every item that can match the text is offered exactly once, unless the walk gives up. A gap is
 * entered only at the leftmost place that reaches it, for the reason given in `placeRuns`.
 */
import { cutsPair } from "../match/LiteralRun.js";
import { isDigit } from "../match/WildcardRun.js";
import { DIGIT, STAR } from "../pattern/steps.js";
import type { Node } from "./Node.js";
import { EDGE, END, foldUnit, GAP, JOINT, LEAP, TURN } from "./pathOf.js";

/** One look-up. */
export interface Search<Item> {
  /** No two searches of one tree have the same. */
  id: number;
  text: string;
  /** The unit between two tokens, or -1. */
  joint: number;
  ignoreCase: boolean | undefined;
  /** Gaps that are reached, and still to be scanned. */
  gaps: Node<Item>[];
  /** The items that may match. */
  suspects: Item[];
}

/** Tries what lies behind a gap at each place that the gap can reach. */
export function scan<Item>(gap: Node<Item>, search: Search<Item>): void {
  const { firstUnits, other, to, literals } = gap;
  const only = !other && literals?.size === 1 ? literals.values().next().value : undefined;
  // The engine finds one character sooner than a loop does.
  const first = only && !search.ignoreCase && only.code < JOINT && String.fromCharCode(only.code);
  for (let at = gap.from; at < to; at++) {
    if (gap.code === LEAP) at = at > gap.from ? endOfToken(at - 1, search) + 1 : at;
    else if (first) at = search.text.indexOf(first, at);
    if (at < 0 || at >= to) return;
    if (other || firstUnits & (1 << unitAt(at, search))) walk(gap, at, to, search);
    // If only a gap lies behind the only child, no later place can add anything.
    if (
      only?.other &&
      only.other.code <= GAP &&
      only.other.search === search.id &&
      !only.other.next &&
      !only.literals
    )
      return;
  }
}

/** Follows every edge below `start` that fits, as far as the next gaps. It reads from `first` towards `last`. */
export function walk<Item>(start: Node<Item>, first: number, last: number, search: Search<Item>): void {
  /** Nodes that are reached and still to be left. Each holds its own range. */
  let waiting: Node<Item>[] | undefined;
  let at = first;
  let limit = last;
  for (let node: Node<Item> | undefined = start; node; ) {
    for (let { other } = node; other; other = other.next) {
      const { code } = other;
      if (code === END ? at !== limit : code <= GAP && other.search === search.id) continue;
      other.search = search.id;
      const isTurned = code === TURN || (code <= GAP && at > limit);
      other.from = isTurned ? limit : code > END ? read(other.label, 0, at, limit, search) : at;
      other.to = isTurned ? at : limit;
      if (other.items) for (const item of other.items) search.suspects.push(item);
      if (other.from < 0 || !(other.literals || other.other)) continue;
      if (code <= GAP) search.gaps.push(other);
      else if (waiting) waiting.push(other);
      else waiting = [other];
    }

    const unit: number = at === limit || !node.firstUnits ? -1 : unitAt(at < limit ? at : at - 1, search);
    node = unit >= 0 && node.firstUnits & (1 << unit) ? node.literals?.get(unit) : undefined;
    if (node) at = read(node.label, 1, at < limit ? at + 1 : at - 1, limit, search);
    if (node && at >= 0) continue;
    node = waiting?.pop();
    if (node) ({ from: at, to: limit } = node);
  }
}

/** Where `label`, without its `skipped` codes, ends if it is read from `start` towards `limit`; -1 for no fit. */
function read(
  label: number[],
  skipped: number,
  start: number,
  limit: number,
  search: Search<unknown>,
): number {
  const way = start < limit ? 1 : -1;
  const behind = start < limit ? 0 : 1;
  let at = start;
  for (let i = skipped; i < label.length; i++) {
    const code = label[i];
    if (code === EDGE) return at === limit || unitAt(at - 1, search) === JOINT ? at : -1;
    // Even a `STAR` needs room, since a joint follows it.
    if (at === limit) return -1;
    if (code === STAR && way > 0) at = Math.min(endOfToken(at, search), limit);
    else if (code === STAR) while (at > limit && unitAt(at - 1, search) !== JOINT) at--;
    else {
      const unit = unitAt(at - behind, search);
      if (code >= 0 ? unit !== code : code === DIGIT && !isDigit(unit)) return -1;
      at += way;
      if (code < 0 && at !== limit && cutsPair(search.text, at)) at += way;
    }
  }
  return at;
}

function endOfToken(at: number, { text, joint }: Search<unknown>): number {
  const end = text.indexOf(String.fromCharCode(joint), at);
  return end < 0 ? text.length : end;
}

function unitAt(at: number, { text, joint, ignoreCase }: Search<unknown>): number {
  const unit = at < text.length ? text.charCodeAt(at) : joint;
  if (unit === joint) return JOINT;
  return ignoreCase ? foldUnit(unit) : unit;
}
