import type { Explanation } from "./explain.js";
import { Formula, type Term } from "./Formula.js";

const MAX_DEPTH = 2000;

/** The key of a member's `Definition`. A user's subclass has none, and no name of theirs can clash with it. */
const DEFINITION: unique symbol = /* @__PURE__ */ Symbol();

/** All that tells one of the packages' own specifications from another. A family may add to it. */
export interface Definition {
  /** Serves as the member's `evaluate`. */
  evaluate(...candidate: never[]): boolean;
  /** Made when it is asked for, since it repeats the text of every part. Without it, `formula` gives the text. */
  describe?: (() => string) | undefined;
  /** The levels that it wraps around other specifications, from `depthAround`. */
  depth?: number;
  /** What a combination is made of. */
  formula?: Formula<unknown>;
  /** The children in its explanation, if it is not a combination. */
  explainParts?(candidate: unknown): Explanation[];
}

/** A kind of specification, such as `Strings`. */
export interface Family<Member, Own extends Definition = Definition> {
  /** The family's class, for messages. */
  name: string;
  /** The class itself. It is abstract only to its users, who must supply what a definition does. */
  base(): abstract new () => Member;
  /** Whether a value is of the type that the family judges. */
  admits(candidate: unknown): boolean;
  /** How `formula` is evaluated. */
  combine(formula: Formula<Member>): Own;
}

/** The member of `family` that does as `definition` says. */
export function define<Member, Own extends Definition>(family: Family<Member, Own>, definition: Own): Member {
  const member = new (family.base() as new () => Member & object)();
  return Object.assign(member, { evaluate: definition.evaluate, [DEFINITION]: definition });
}

/** The member of `family` that stands for a parsed expression, whose text is `source`. */
export function defineParsed<Member>(family: Family<Member>, term: Term<Member>, source: string): Member {
  if (!(term instanceof Formula)) return term;
  return define(family, {
    ...family.combine(term),
    formula: term,
    depth: term.depth,
    describe: () => source,
  });
}

/** What `define` made `member` from; `undefined` for an instance of a user's subclass. */
export function definitionOf<Own extends Definition = Definition>(member: unknown): Own | undefined {
  return (member as { [DEFINITION]?: Own })[DEFINITION];
}

/** The depth of what wraps `parts` in one more level, and is `least` deep already. Throws past the limit. */
export function depthAround(parts: readonly unknown[], least = 0): number {
  let depth = least;
  for (const part of parts) depth = Math.max(depth, (definitionOf(part)?.depth ?? 0) + 1);
  if (depth > MAX_DEPTH) throw new RangeError(`Nesting is over the limit of ${MAX_DEPTH}`);
  return depth;
}
