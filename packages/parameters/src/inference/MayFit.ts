import type { Bare, ElementsOf, IsOneLiteral } from "./ArgumentsOf.js";
import type { Choice, ChoicesOf } from "./Choice.js";

type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** Includes `true` if some value of the static type `Value` may pass one of `Choices`. */
type MayPass<Value, Choices> = unknown extends Value
  ? true
  : Choices extends Choice<infer Type, infer Precision>
    ? unknown extends Type
      ? true
      : MayBe<Value, Type, Precision extends "guard" ? true : false>
    : never;

/** Two classes share no instance unless one type fits the other. Any two array types share the empty array. */
type MayBe<Value, Type, IsGuard> = Value extends Primitive
  ? Type extends Primitive
    ? [Value & Type] extends [never]
      ? false
      : true
    : [Value, IsGuard] extends [Type, true]
      ? true
      : false
  : Type extends Value
    ? true
    : Type extends Primitive
      ? false
      : Value extends Type
        ? true
        : [Value, Type] extends [readonly unknown[], readonly unknown[]]
          ? true
          : IsGuard;

type MayPassElement<Value, Element, Options> = true extends
  | MayPass<Value, ChoicesOf<Bare<Element>, Options>>
  | (Element extends `${string}?` ? MayPass<Value, Choice<undefined, "exact">> : never)
  ? true
  : false;

/** Where the number of arguments is not known, the answer is `true`. */
type FromStart<Args, Elements, Options> = Elements extends [infer Head, ...infer Tail]
  ? Head extends ".."
    ? FromEnd<Args, Tail, Options>
    : Args extends []
      ? Head extends `...${string}` | `${string}?`
        ? true
        : false
      : Args extends [infer First, ...infer Rest]
        ? MayPassElement<First, Head, Options> extends true
          ? FromStart<Rest, Head extends `...${string}` ? Elements : Tail, Options>
          : false
        : true
  : [] extends Args
    ? true
    : false;

type FromEnd<Args, Elements, Options> = Elements extends [...infer Before, infer Last]
  ? Last extends ".."
    ? true
    : Args extends []
      ? false
      : Args extends [...infer Rest, infer Final]
        ? MayPassElement<Final, Last, Options> extends true
          ? FromEnd<Rest, Before, Options>
          : false
        : true
  : true;

/** Includes `true` if arguments of the static type `Args` may fit `Pattern` when the program runs. */
export type MayFit<Args, Pattern, Options> =
  IsOneLiteral<Pattern> extends true ? FromStart<Args, ElementsOf<Pattern>, Options> : true;
