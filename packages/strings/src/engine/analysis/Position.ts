import type { States } from "./Monitor.js";
import { DELIMITER, type Letter } from "./Step.js";

/** A text that a search has built so far, and the states that it leads to. */
export interface Position {
  /** One state for each required pattern. */
  readonly required: States;
  /** The states of each monitor. */
  readonly monitored: readonly States[];
  readonly length: number;
  /** The text's last letter, and the position before it. */
  readonly letter: Letter | undefined;
  readonly before: Position | undefined;
}

/** The positions that a search has seen. Two are the same if the same texts can follow them. */
export class PositionSet {
  /** Hashing the numbers is several times faster than joining them into a key. */
  readonly #byHash = new Map<number, Position[]>();

  /** Adds `position`, and says whether it is new. */
  add(position: Position): boolean {
    let hash = hashOf(position.required, 0);
    for (const states of position.monitored) hash = hashOf(states, hash);
    const similar = this.#byHash.get(hash);
    if (similar?.some((other) => isSame(position, other))) return false;
    if (similar) similar.push(position);
    else this.#byHash.set(hash, [position]);
    return true;
  }
}

/** The candidate that leads to `last`. */
export function textAt(last: Position, delimiter: string): string {
  const pieces: string[] = [];
  for (let at = last; at.before; at = at.before) {
    // The delimiter that ends the last segment is not written.
    if (at.letter !== DELIMITER) pieces.push(String.fromCodePoint(at.letter as number));
    else if (at !== last) pieces.push(delimiter);
  }
  return pieces.reverse().join("");
}

function hashOf(states: States, seed: number): number {
  let hash = seed;
  for (const state of states) hash = (Math.imul(hash + 1, 0x2c9277b5) + state) & 0x3fffffff;
  return hash;
}

function isSame(a: Position, b: Position): boolean {
  const equal = (own: States, other: States) =>
    own.length === other.length && own.every((state, i) => state === other[i]);
  return (
    // The start of the text, the start of a later segment and the inside of one all differ.
    typeof a.letter === typeof b.letter &&
    equal(a.required, b.required) &&
    a.monitored.every((states, i) => equal(states, b.monitored[i]))
  );
}
