import { check } from "@x/expression/internal";

/** A class, or a built-in such as `String`, `Date` or `BigInt`: what `design:paramtypes` metadata holds. */
// biome-ignore lint/complexity/noBannedTypes: only `Function` covers private constructors, `Symbol` and `BigInt`.
type Constructor = Function;

/** A type as a compiler or a schema describes it. Descriptions with one name are one type. */
export interface TypeDescription {
  /** The qualified name, such as `java.util.List`. */
  readonly name: string;
  /** `"class"` by default. */
  readonly kind?: "class" | "interface" | "primitive" | "void" | undefined;
  /** The direct supertypes. */
  readonly supertypes?: readonly Type[] | undefined;
  /** For an array, the type of its elements. */
  readonly element?: Type | undefined;
}

/** A constructor, or the description of a type. */
export type Type = Constructor | TypeDescription;

/** Whether `value` is a constructor or a description. */
export function isType(value: unknown): value is Type {
  if (typeof value === "function") return !!value.prototype;
  return typeof (value as TypeDescription | undefined)?.name === "string";
}

/** Refuses anything but a type. */
export function checkType(value: unknown, name: string): void {
  check(isType(value), name, "a constructor or a type description");
}

/** Whether `a` and `b` are one type. */
export function isSameType(a: Type, b: Type): boolean {
  return typeof a === "function" || typeof b === "function" ? a === b : a.name === b.name;
}

/** What sort of type this is. A described array is none of the four kinds. */
export function kindOf(type: Type): string {
  if (typeof type !== "function") return type.element ? "array" : (type.kind ?? "class");
  return type === String || type === Number || type === Boolean || type === BigInt || type === Symbol
    ? "primitive"
    : "class";
}

/** The name by which `typeof` knows a built-in constructor, if it does. */
export function aliasOf(type: Type): string | undefined {
  const hasAlias =
    typeof type === "function" && (type === Object || type === Function || kindOf(type) === "primitive");
  return hasAlias ? type.name.toLowerCase() : undefined;
}
