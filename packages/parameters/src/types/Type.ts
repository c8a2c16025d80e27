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

/** Throws unless the value is a type. */
export function checkType(value: unknown, name: string): void {
  check(isType(value), name, "a constructor or a type description");
}

/** The name of a constructor that the engine provides. Each realm has its own, and they are one type. */
export function builtInName(type: Type): string | undefined {
  if (typeof type !== "function") return undefined;
  return /^function (\w+)\(\) \{\s+\[native code\]/.exec(Function.prototype.toString.call(type))?.[1];
}

/** Whether `a` and `b` are one type. */
export function isSameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.name !== b.name || typeof a !== typeof b) return false;
  return typeof a !== "function" || !!(builtInName(a) && builtInName(b));
}

/** What sort of type this is. A described array is none of the four kinds. */
export function kindOf(type: Type): string {
  if (typeof type !== "function") return type.element ? "array" : (type.kind ?? "class");
  return aliasOf(type) && type.name !== "Object" && type.name !== "Function" ? "primitive" : "class";
}

/** The name by which `typeof` knows a built-in constructor, if it does. */
export function aliasOf(type: Type): string | undefined {
  const names: unknown[] = ["String", "Number", "Boolean", "BigInt", "Symbol", "Object", "Function"];
  return names.includes(type.name) ? builtInName(type)?.toLowerCase() : undefined;
}
