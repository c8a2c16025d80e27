/*
 * A tree that says which rules may share a candidate with a given one, as far as their steps from one end show.
 *
 * Invariant: all rules of a branch have come the same way, so their next steps read the same symbol. A `*` ends
 * that until the end of its token, and `TOKENS` ends it for good. Branches grow only where a question goes.
 */
import { ANY, DELIMITER, STAR, type Steps, TOKENS } from "../pattern/steps.js";
import type { Rule } from "./Universe.js";

/** Looking at this many rules is quicker than sorting them. */
const FEW = 2;
/** The step behind a rule's last. */
const END = -100;

/** A rule, with its steps in the order of reading, and how many of them are read. */
export interface Walker {
  rule: Rule;
  steps: Steps;
  at: number;
}

/** Rules that have come the same way. */
export class Branch {
  readonly #walkers: Walker[];
  #byStep: Map<number, Branch> | undefined;
  #atTokenEnd: Branch | undefined;

  constructor(walkers: Walker[] = []) {
    this.#walkers = walkers;
  }

  /** Groups that hold every rule that can meet `steps`, and some others. Each visit to a branch costs one `step`. */
  meeting(steps: Steps, step: () => void): Walker[][] {
    const groups: Walker[][] = [];
    const pending: [Branch, number][] = [[this, 0]];
    for (const [branch, at] of pending) {
      step();
      const own = keyOf(steps[at]);
      if (branch.#walkers.length <= FEW || own === TOKENS) groups.push(branch.#walkers);
      else if (own === STAR) pending.push([branch.#skipToken(), endOfToken(steps, at)]);
      else {
        const children = branch.#children();
        const keys = own === ANY ? children.keys() : new Set([own, ANY, STAR, TOKENS]);
        for (const key of keys) {
          const child = children.get(key);
          if (!child) continue;
          if (key === STAR) pending.push([child.#skipToken(), endOfToken(steps, at)]);
          else if (key === TOKENS || (key === END && own === END)) groups.push(child.#walkers);
          else if (key === own || (isCharacter(key) && isCharacter(own))) pending.push([child, at + 1]);
        }
      }
    }
    return groups;
  }

  #children(): Map<number, Branch> {
    if (!this.#byStep) {
      this.#byStep = new Map();
      for (const { rule, steps, at } of this.#walkers) {
        const key = keyOf(steps[at]);
        const child = this.#byStep.get(key) ?? new Branch();
        child.#walkers.push({ rule, steps, at: at + 1 });
        this.#byStep.set(key, child);
      }
    }
    return this.#byStep;
  }

  #skipToken(): Branch {
    this.#atTokenEnd ??= new Branch(
      this.#walkers.map((each) => ({ ...each, at: endOfToken(each.steps, each.at) })),
    );
    return this.#atTokenEnd;
  }
}

/** All wildcards of one character count as one. */
function keyOf(step = END): number {
  return step >= 0 || step <= STAR ? step : ANY;
}

function isCharacter(key: number): boolean {
  return key >= ANY;
}

function endOfToken(steps: Steps, from: number): number {
  let at = from;
  while (at < steps.length && steps[at] !== DELIMITER && steps[at] !== TOKENS) at++;
  return at;
}
