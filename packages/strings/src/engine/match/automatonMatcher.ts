/*
 * The matcher for repeated and negated groups, which runs and gaps cannot express. It is the one exception to
 * `placeRuns`.
 *
 * Invariant: a state holds every place in the pattern that the text so far can lead to, so each character is read once
 * and nothing backtracks. A negated group that is under way is one such place: the state of its own choices on the text
 * since it began. It may end wherever that state does not accept. Equal states are one object, so groups that began at
 * different positions soon merge.
 */
import { ANY_CHARACTER, contains } from "../pattern/CharSet.js";
import { differs } from "../pattern/caseOf.js";
import type { Piece, RangeMatcher } from "../pattern/Pattern.js";
import { cutsPair } from "./LiteralRun.js";

/** A part of a pattern: literal text, a set, 0 for any text, or a group. */
export type Item = Piece | 0 | Group;

/** One of several choices. */
export interface Group {
  readonly choices: readonly (readonly Item[])[];
  /** One or more of them. */
  readonly repeats?: boolean;
  /** Any text that none of them matches. No other negated group may lie inside. */
  readonly isNegated?: boolean;
}

/** A place in the pattern. It leads to `next` by one character if it has `takes`, and otherwise at once. */
interface Node {
  readonly id: number;
  readonly next: Node[];
  readonly takes?: (code: number) => boolean;
  /** For a negated group, the start of its choices. */
  readonly excluded?: Node;
}

interface State {
  readonly id: number;
  /** The negated group whose choices this state follows, or the start of the whole pattern. */
  readonly owner: Node;
  readonly places: readonly (Node | State)[];
  readonly accepts: boolean;
  /** By code point, the following states that are known. */
  after: State[];
}

/** The cache may hold this many places for each node, so that a large pattern keeps as many states as a small one. */
const PLACES_PER_NODE = 1000;

/** The matcher for `items`. Its states are built as they are needed. */
export function automatonMatcher(items: readonly Item[], ignoreCase: boolean | undefined): RangeMatcher {
  // File names differ soonest at their end. A negated group is read forwards, which bounds how many are under way.
  const isBackwards = !items.some((item) => (item as Group).isNegated);
  const lastFirst = <Part>(parts: Iterable<Part>): Part[] =>
    isBackwards ? [...parts] : [...parts].reverse();
  // Behind a leading star, the first fit settles the match.
  const isOpen = isBackwards && items[0] === 0;

  let ids = 0;
  const nodeOf = (next: Node[], more?: Partial<Node>): Node => ({ id: ids++, next, ...more });
  const end = nodeOf([]);

  /** The node from which `sequence` leads to `last`. */
  const build = (sequence: readonly Item[], last: Node): Node =>
    lastFirst(sequence).reduce((next: Node, item): Node => {
      if (item === 0) return build([{ choices: [[ANY_CHARACTER], []], repeats: true }], next);
      if (typeof item === "string") {
        return lastFirst(item).reduce((after, character) => {
          const wanted = character.codePointAt(0) as number;
          return nodeOf([after], { takes: (code) => !differs(code, wanted, ignoreCase) });
        }, next);
      }
      if ("bounds" in item) return nodeOf([next], { takes: (code) => contains(item, code) });

      const exit = item.isNegated ? end : nodeOf([next]);
      const entry = nodeOf(item.choices.map((choice) => build(choice, exit)));
      if (item.repeats) exit.next.push(entry);
      return item.isNegated ? nodeOf([next], { excluded: entry }) : entry;
    }, last);

  const first = build(items.slice(isOpen ? 1 : 0), end);
  const capacity = PLACES_PER_NODE * ids;
  const states = new Map<string, State>();
  let used = 0;
  let start: State | undefined;

  const stateOf = (owner: Node, seeds: (Node | State)[]): State => {
    // A set also visits what is added to it during the loop.
    const places = new Set(seeds);
    for (const place of places) {
      if ("owner" in place) {
        if (!place.accepts) places.add(place.owner.next[0]);
      } else if (place.excluded) places.add(stateOf(place, [place.excluded]));
      else if (!place.takes) for (const node of place.next) places.add(node);
    }

    used += places.size + 1;
    if (used > capacity) {
      for (const state of states.values()) state.after = [];
      states.clear();
      used = 0;
      start = undefined;
    }
    const key = `${owner.id} ${Array.from(places, ({ id }) => id).sort()}`;
    if (!states.has(key))
      states.set(key, { id: ids++, owner, places: [...places], accepts: places.has(end), after: [] });
    return states.get(key) as State;
  };

  const step = (state: State, code: number): State => {
    const next =
      state.after[code] ??
      stateOf(
        state.owner,
        state.places.flatMap<Node | State>((place) =>
          "owner" in place ? step(place, code) : place.takes?.(code) ? place.next : [],
        ),
      );
    state.after[code] = next;
    return next;
  };

  return (text, from, to) => {
    start ??= stateOf(end, [first]);
    let state = start;
    for (let left = to - from; left > 0 && state.places.length > 0 && !(isOpen && state.accepts); ) {
      const at = isBackwards ? from + left - 1 : to - left;
      let code = text.codePointAt(at) as number;
      if (code >= 0xdc00 && cutsPair(text, at)) code = text.codePointAt(at - 1) as number;
      left -= code > 0xffff ? 2 : 1;
      state = state.after[code] ?? step(state, code);
    }
    return state.accepts;
  };
}
