import type { Capturer } from "./engine/match/textCapturer.js";
import type { Matcher } from "./engine/pattern/Language.js";

/** Past this many stars nothing is inferred, which keeps far from the compiler's limits. */
type MaxStars = 32;

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** Only a literal makes a required key. `string` and template types make index signatures. */
type IsOneLiteral<Pattern extends string> =
  Record<never, never> extends Record<Pattern, 1> ? false : IsUnion<Pattern> extends false ? true : false;

type Scan<
  Rest,
  Text extends string = "",
  Captures extends string[] = [],
> = Rest extends `${infer Head}*${infer Tail}`
  ? Captures["length"] extends MaxStars
    ? undefined
    : Scan<Tail, `${Text}${Head}${string}`, [...Captures, string]>
  : { text: `${Text}${Rest & string}`; captures: Captures };

type Shape<Pattern extends string> = IsOneLiteral<Pattern> extends true ? Scan<Pattern> : undefined;

/** A type guard if `Pattern` is one literal, and otherwise a plain predicate. */
export type GuardFor<Pattern extends string> =
  Shape<Pattern> extends { text: infer Text } ? (candidate: unknown) => candidate is Text : Matcher;

/** A capturer that gives a tuple if `Pattern` is one literal, and otherwise an array. */
export type CapturerFor<Pattern extends string> =
  Shape<Pattern> extends { captures: infer Captures }
    ? (candidate: unknown) => Captures | undefined
    : Capturer;
