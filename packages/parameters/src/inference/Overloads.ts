import type { ArgumentsOf, IsPrecise, PrecisionOf } from "./ArgumentsOf.js";
import type { MayFit } from "./MayFit.js";

/** For each signature, a function that takes its arguments. */
export type Handlers<Results, Options> = {
  [Pattern in keyof Results]: (...args: ArgumentsOf<Pattern, Options>) => Results[Pattern];
};

/** Whether the arguments of `Own` are a strict part of those of `Other`. */
type IsNarrower<Own, Other, Options> = [ArgumentsOf<Own, Options>] extends [ArgumentsOf<Other, Options>]
  ? [ArgumentsOf<Other, Options>] extends [ArgumentsOf<Own, Options>]
    ? false
    : true
  : false;

/** Whether, of the keys in `Pair`, `Key` is written last. Inference meets keys in order, and the last overload wins. */
type IsLast<Pair, Key> = { [Each in keyof Pair]: (key: () => Each) => void } extends {
  [Each in keyof Pair]: (key: infer All) => void;
}
  ? All extends () => infer Last
    ? [Last] extends [Key]
      ? true
      : false
    : false
  : false;

/**
 * Whether `Own` surely gets its arguments before `Other` does: it is written first, and it is narrower. The order alone
 * is not enough, because the type of a spread object lists its keys in another order than the object does. A plain
 * object that looks like a class still falls through to a signature that takes any object.
 */
type ComesBefore<Own, Other, Results, Options> = [
  IsLast<{ [Key in keyof Results as Extract<Key, Own | Other>]: Key }, Other>,
  IsNarrower<Own, Other, Options>,
  IsPrecise<Own, Options>,
  IsPrecise<Other, Options>,
] extends [true, true, true, true]
  ? ["structural", Other] extends [
      PrecisionOf<Own, Options>,
      `${string}${"object" | "Object" | "*" | ".."}${string}`,
    ]
    ? false
    : true
  : false;

/** The signatures other than `Own` whose handler may run for `Args`. */
type Rivals<Args, Own, Others, Results, Options> = Others extends Own
  ? never
  : ComesBefore<Own, Others, Results, Options> extends true
    ? never
    : true extends MayFit<Args, Others, Options>
      ? Others
      : never;

/**
 * The call signature that `overload` infers for the handler under `Key`. You do not need to write this type. It is
 * exported so that declaration files can refer to it by name, which keeps them short.
 */
export type Overload<Results, Options, Key extends keyof Results> = <Args extends ArgumentsOf<Key, Options>>(
  ...args: Args
) => Results[Key | Extract<Rivals<Args, Key, keyof Results, Results, Options>, keyof Results>];

type EachOverload<Results, Options, Key extends keyof Results> = Key extends unknown
  ? Overload<Results, Options, Key>
  : never;

/** Those of `Keys` that are narrower than another of them. */
type Narrower<Keys, Options, All = Keys> = Keys extends unknown
  ? All extends unknown
    ? IsNarrower<Keys, All, Options> extends true
      ? Keys
      : never
    : never
  : never;

type Intersection<Functions> = (Functions extends unknown ? (each: Functions) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** One function with an overload for each handler, narrower ones first. A call returns the results of all handlers that may run. */
export type Overloads<Results, Options, Keys extends keyof Results = keyof Results> = [Keys] extends [never]
  ? unknown
  : Overloads<Results, Options, Extract<Narrower<Keys, Options>, Keys>> &
      Intersection<EachOverload<Results, Options, Exclude<Keys, Narrower<Keys, Options>>>>;
