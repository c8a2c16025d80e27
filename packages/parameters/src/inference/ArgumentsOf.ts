import type { ChoicesOf, Trim } from "./Choice.js";

/** Past this many elements nothing is inferred, which keeps far from the compiler's limits. */
type MaxElements = 32;

type Split<Text, Elements extends unknown[] = []> = Elements["length"] extends MaxElements
  ? ["..", ".."]
  : Text extends `${infer Head},${infer Tail}`
    ? Split<Tail, [...Elements, Trim<Head>]>
    : [...Elements, Trim<Text>];

/** The texts of a pattern's elements. */
export type ElementsOf<Pattern> = Trim<Pattern> extends "" ? [] : Split<Pattern>;

/** An element without its `?` or `...`. */
export type Bare<Element> = Element extends `...${infer Rest}`
  ? Rest
  : Element extends `${infer Optional}?`
    ? Optional
    : Element;

type ElementType<Element, Options> = ChoicesOf<Bare<Element>, Options>["type"];

type Tuple<Elements, Options> = Elements extends [infer Head, ...infer Tail]
  ? Head extends ".."
    ? ".." extends Tail[number]
      ? unknown[]
      : [...unknown[], ...Tuple<Tail, Options>]
    : Head extends `...${string}`
      ? ElementType<Head, Options>[]
      : Head extends `${string}?`
        ? [(ElementType<Head, Options> | undefined)?, ...Tuple<Tail, Options>]
        : [ElementType<Head, Options>, ...Tuple<Tail, Options>]
  : [];

type Precisions<Elements, Options> = Elements extends [infer Head, ...infer Tail]
  ?
      | (Head extends ".."
          ? ".." extends Tail[number]
            ? "vague"
            : "exact"
          : ChoicesOf<Bare<Head>, Options>["precision"])
      | Precisions<Tail, Options>
  : "exact";

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** Only a literal makes a required key. `string` and template types make index signatures. */
export type IsOneLiteral<Pattern> = [Pattern] extends [string]
  ? Record<never, never> extends Record<Pattern, 1>
    ? false
    : IsUnion<Pattern> extends false
      ? true
      : false
  : false;

/** The type of the arguments that fit `Pattern`. */
export type ArgumentsOf<Pattern, Options> = Pattern extends string
  ? IsOneLiteral<Pattern> extends true
    ? Tuple<ElementsOf<Pattern>, Options>
    : unknown[]
  : unknown[];

/** Whether that type says what the pattern does, so that arguments of the type can be expected to fit. */
export type IsPrecise<Pattern, Options> =
  IsOneLiteral<Pattern> extends true
    ? [Extract<PrecisionOf<Pattern, Options>, "vague" | "ambiguous">] extends [never]
      ? true
      : false
    : false;

/** The union of the precisions of all choices in a pattern. */
export type PrecisionOf<Pattern, Options> = Precisions<ElementsOf<Pattern>, Options>;
