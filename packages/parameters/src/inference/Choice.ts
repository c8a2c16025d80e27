/*
 * Reads the text of one element of a signature at the type level. The result is a union of choices, each with the
 * TypeScript type of its values and with how well that type stands for the test that runs.
 */

/**
 * - `exact`: a value passes if and only if it has the type.
 * - `guard`: the same, but by a test of the user's, so an object of any class may pass.
 * - `structural`: a class whose type a plain object can have too.
 * - `ambiguous`: a class whose type is the same as that of another class, as `TypeError` and `Error` are.
 * - `vague`: no type describes the test.
 */
type Precision = "exact" | "guard" | "structural" | "ambiguous" | "vague";

/** One alternative of an element. */
export interface Choice<Type = unknown, Own extends Precision = Precision> {
  type: Type;
  precision: Own;
}

type Vague = Choice<unknown, "vague">;

type Blank = " " | "\t" | "\n" | "\r";
type TrimStart<Text> = Text extends `${Blank}${infer Rest}` ? TrimStart<Rest> : Text;
type TrimEnd<Text> = Text extends `${infer Rest}${Blank}` ? TrimEnd<Rest> : Text;

/** `Text` without the white space around it. */
export type Trim<Text> = TrimEnd<TrimStart<Text>>;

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

type Same<A, B> = [A, B] extends [B, A] ? true : false;

type InstanceOf<Class> = Class extends { prototype: infer Instance } ? Instance : unknown;

/** What `Options` binds under `Key`. */
type Bound<Options, Key extends string> =
  Options extends Record<Key, infer Names> ? Names : Record<never, never>;

/** Whether a class that is bound under another name has the same instance type. */
type HasTwin<Name, Instance, Types> = true extends {
  [Other in keyof Types]: Other extends Name ? false : Same<InstanceOf<Types[Other]>, Instance>;
}[keyof Types]
  ? true
  : false;

type OfClass<Class, IsTwin, Otherwise extends Precision> = Class extends
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | BigIntConstructor
  | SymbolConstructor
  ? Choice<ReturnType<Class>, "exact">
  : unknown extends InstanceOf<Class>
    ? Vague
    : true extends IsTwin | Same<InstanceOf<Class>, Error> | Same<InstanceOf<Class>, Record<never, never>>
      ? Choice<InstanceOf<Class>, "ambiguous">
      : Choice<InstanceOf<Class>, Otherwise>;

/** A mapped type keeps only public members, so it fits the class only if that has no private one. */
type OfBoundClass<Name, Class, Types, Instance = InstanceOf<Class>> = OfClass<
  Class,
  HasTwin<Name, Instance, Types>,
  { [Key in keyof Instance]: Instance[Key] } extends Instance ? "structural" : "exact"
>;

type Named<Name, Options> = Name extends keyof Bound<Options, "types">
  ? OfBoundClass<Name, Bound<Options, "types">[Name], Bound<Options, "types">>
  : Name extends keyof Bound<Options, "guards">
    ? Bound<Options, "guards">[Name] extends (value: unknown) => value is infer Guarded
      ? Choice<Guarded, "guard">
      : Vague
    : Name extends keyof Simple
      ? Choice<Simple[Name], "exact">
      : Name extends "Error"
        ? Choice<Error, "structural">
        : Name extends keyof typeof globalThis
          ? OfClass<(typeof globalThis)[Name], false, "exact">
          : Vague;

type ArrayOf<Item extends Choice> = "vague" extends Item["precision"]
  ? Vague
  : Choice<Item["type"][], Item["precision"]>;

type Term<Text, Options> = Text extends `${infer Item}[]`
  ? ArrayOf<Extract<Term<Item, Options>, Choice>>
  : Text extends `(${infer Inner})`
    ? Alternatives<Inner, Options>
    : Named<Text extends `${infer Name}+` ? Name : Text, Options>;

type Count<
  Text,
  Mark extends string,
  Seen extends unknown[] = [],
> = Text extends `${string}${Mark}${infer Rest}` ? Count<Rest, Mark, [...Seen, Mark]> : Seen["length"];

/** Splits at each `|` or `||` outside parentheses. `Before` is the start of a term that holds one. */
type Alternatives<Text, Options, Before extends string = ""> = Text extends `${infer Left}|${infer Right}`
  ? Count<`${Before}${Left}`, "("> extends Count<`${Before}${Left}`, ")">
    ?
        | Term<Trim<`${Before}${Left}`>, Options>
        | Alternatives<Right extends `|${infer Rest}` ? Rest : Right, Options>
    : Alternatives<Right, Options, `${Before}${Left}|`>
  : Term<Trim<`${Before}${Text & string}`>, Options>;

/** The choices of an element, without its `?` or `...`. */
export type ChoicesOf<Text, Options> = Text extends `${string}${"&" | "!"}${string}`
  ? Vague
  : Extract<Alternatives<Text, Options>, Choice>;
