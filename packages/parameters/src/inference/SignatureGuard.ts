import type { ArgumentsOf, IsPrecise } from "./ArgumentsOf.js";

/** A predicate that narrows an array to a tuple. It is an alias, so that a user's declaration files can spell it out. */
type TupleGuard<Tuple> = {
  /** `arguments` and other iterables may fit too, but they are not arrays, so they are not narrowed. */
  <List extends Iterable<unknown> & object>(
    args: List & ([List] extends [readonly unknown[]] ? never : unknown),
  ): boolean;
  (args: unknown): args is Tuple;
};

/** A type guard if `Pattern` is one literal that a tuple describes exactly, and otherwise a plain predicate. */
export type SignatureGuard<Pattern extends string, Options> =
  IsPrecise<Pattern, Options> extends true
    ? TupleGuard<ArgumentsOf<Pattern, Options>>
    : (args: unknown) => boolean;
