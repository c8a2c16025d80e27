import type { Pattern } from "@x/strings/internal";
import type { Type } from "../types/Type.js";
import type { TypeMatcher } from "../types/TypeMatcher.js";
import { ValueMatcher } from "../types/ValueMatcher.js";

/** What one parameter must fit. */
export interface Element {
  /** Its text is what a message or an explanation shows. */
  readonly name: { toString(): string };
  readonly type: (type: Type) => boolean;
  readonly values: ValueMatcher;
}

/** A parsed parameter list. Where there is a tail, the pattern has one run. */
export interface Signature extends Pattern<readonly Element[]> {
  /** What is read by position, after the first run. Each also takes `undefined`. */
  readonly optionals: readonly Element[];
  /** What all parameters after those must fit. */
  readonly rest?: Element | undefined;
}

/** Says whether an item of a list fits `element`. So one matcher serves types and values. */
export type Judge<Item> = (element: Element, item: Item) => boolean;

/** The element that asks `test`. */
export function elementOf(name: Element["name"], test: TypeMatcher): Element {
  return { name, type: test.type, values: new ValueMatcher(test) };
}

/** Judges a live value. */
export function fitsValue(element: Element, value: unknown): boolean {
  return element.values.fits(value);
}

/** Judges a type. */
export function fitsType(element: Element, type: Type): boolean {
  return element.type(type);
}
