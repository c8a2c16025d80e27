/** Stands for an element that no type says exactly. A handler gets `unknown` for it, and nothing narrows. */
interface Vague {
  readonly "@x/vague": true;
}

/** Past this many elements nothing is inferred, which keeps far from the compiler's limits. */
type MaxElements = 32;

type Blank = " " | "\t" | "\n" | "\r";
type Trim<Text> = TrimEnd<TrimStart<Text>>;
type TrimStart<Text> = Text extends `${Blank}${infer Rest}` ? TrimStart<Rest> : Text;
type TrimEnd<Text> = Text extends `${infer Rest}${Blank}` ? TrimEnd<Rest> : Text;

interface Simple {
  "*": unknown;
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
  null: null;
  undefined: undefined;
  object: object;
  // biome-ignore lint/complexity/noBannedTypes: it is what `typeof` narrows to, and classes pass too.
  function: Function;
  String: string;
  Number: number;
  Boolean: boolean;
  BigInt: bigint;
  Symbol: symbol;
  Object: object;
  Function: Simple["function"];
  Array: unknown[];
  Map: Map<unknown, unknown>;
  Set: Set<unknown>;
  WeakMap: WeakMap<object, unknown>;
  WeakSet: WeakSet<object>;
  Promise: Promise<unknown>;
}

type InstanceOf<Class> = Class extends
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | BigIntConstructor
  | SymbolConstructor
  ? ReturnType<Class>
  : Class extends { prototype: infer Instance }
    ? unknown extends Instance
      ? Vague
      : Instance
    : Vague;

/** What `Options` binds under `Key`. */
type Bound<Options, Key extends string> =
  Options extends Record<Key, infer Names> ? Names : Record<never, never>;

type Named<Name, Options> = Name extends keyof Bound<Options, "types">
  ? InstanceOf<Bound<Options, "types">[Name]>
  : Name extends keyof Bound<Options, "guards">
    ? Bound<Options, "guards">[Name] extends (value: unknown) => value is infer Guarded
      ? Guarded
      : Vague
    : Name extends keyof Simple
      ? Simple[Name]
      : Name extends keyof typeof globalThis
        ? InstanceOf<(typeof globalThis)[Name]>
        : Vague;

/** In a tuple, so that `unknown` cannot swallow `Vague`. */
type Choice<Text, Options> = Text extends `${infer Left}|${infer Right}`
  ? Choice<Trim<Left>, Options> | Choice<Trim<Right extends `|${infer Rest}` ? Rest : Right>, Options>
  : Text extends `${infer Item}[]`
    ? IsVague<Choice<Item, Options>> extends true
      ? [Vague]
      : [Choice<Item, Options>[0][]]
    : [Named<Text extends `${infer Name}+` ? Name : Text, Options>];

type IsVague<Choices> = [Extract<Choices, [Vague]>] extends [never] ? false : true;

type Choices<Text, Options> = Text extends `(${infer Inner})`
  ? Choices<Trim<Inner>, Options>
  : Text extends `${string}${"&" | "!" | "(" | ")"}${string}`
    ? [Vague]
    : Choice<Text, Options>;

type ElementType<Text, Options> =
  IsVague<Choices<Text, Options>> extends true ? unknown : Choices<Text, Options>[0];

type Split<Text, Elements extends unknown[] = []> = Elements["length"] extends MaxElements
  ? ["..", ".."]
  : Text extends `${infer Head},${infer Tail}`
    ? Split<Tail, [...Elements, Trim<Head>]>
    : [...Elements, Trim<Text>];

type ElementsOf<Pattern> = Trim<Pattern> extends "" ? [] : Split<Pattern>;

type Tuple<Elements, Options> = Elements extends [infer Head, ...infer Tail]
  ? Head extends ".."
    ? ".." extends Tail[number]
      ? unknown[]
      : [...unknown[], ...Tuple<Tail, Options>]
    : Head extends `...${infer Rest}`
      ? ElementType<Trim<Rest>, Options>[]
      : Head extends `${infer Optional}?`
        ? [(ElementType<Trim<Optional>, Options> | undefined)?, ...Tuple<Tail, Options>]
        : [ElementType<Head, Options>, ...Tuple<Tail, Options>]
  : [];

type Bare<Element> = Trim<
  Element extends `...${infer Rest}` ? Rest : Element extends `${infer Optional}?` ? Optional : Element
>;

/** Whether every list of the tuple's type passes. Otherwise the `else` branch of a guard would be wrong. */
type IsExact<Elements, Options> = Elements extends [infer Head, ...infer Tail]
  ? (
      Head extends ".."
        ? ".." extends Tail[number]
          ? true
          : false
        : IsVague<Choices<Bare<Head>, Options>>
    ) extends true
    ? false
    : IsExact<Tail, Options>
  : true;

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** Only a literal makes a required key. `string` and template types make index signatures. */
type IsOneLiteral<Pattern extends string> =
  Record<never, never> extends Record<Pattern, 1> ? false : IsUnion<Pattern> extends false ? true : false;

/** The arguments that fit `Pattern`. */
type ArgumentsOf<Pattern, Options> = Pattern extends string
  ? IsOneLiteral<Pattern> extends true
    ? Tuple<ElementsOf<Pattern>, Options>
    : unknown[]
  : unknown[];

/** A type guard if `Pattern` is one literal that a tuple says exactly, and otherwise a plain predicate. */
export type SignatureGuard<Pattern extends string, Options> =
  IsOneLiteral<Pattern> extends true
    ? IsExact<ElementsOf<Pattern>, Options> extends true
      ? (args: unknown) => args is ArgumentsOf<Pattern, Options>
      : (args: unknown) => boolean
    : (args: unknown) => boolean;

/** For each signature, a function that takes its arguments. */
export type Handlers<Results, Options> = {
  [Pattern in keyof Results]: (...args: ArgumentsOf<Pattern, Options>) => Results[Pattern];
};

/** Those of `Keys` that take less than another of them. */
type Narrower<Keys, Options, All = Keys> = Keys extends unknown
  ? All extends unknown
    ? [ArgumentsOf<Keys, Options>, ArgumentsOf<All, Options>] extends [infer Own, infer Other]
      ? [Own] extends [Other]
        ? [Other] extends [Own]
          ? never
          : Keys
        : never
      : never
    : never
  : never;

type Intersection<Functions> = (Functions extends unknown ? (each: Functions) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/**
 * One function with an overload for each handler. A type cannot see the order of keys, so narrower signatures
 * come first, as they must in the handlers if they are ever to be called.
 */
export type Overloads<Results, Options, Keys extends keyof Results = keyof Results> = [Keys] extends [never]
  ? unknown
  : Overloads<Results, Options, Extract<Narrower<Keys, Options>, Keys>> &
      Intersection<Handlers<Results, Options>[Exclude<Keys, Narrower<Keys, Options>>]>;
