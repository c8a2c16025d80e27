import { check, quote, readOptions } from "@x/expression/internal";
import { isType, type Type } from "./Type.js";
import { exactly, type TypeMatcher } from "./TypeMatcher.js";

/** The options of `@x/parameters`. */
export interface TypesOptions {
  /** Binds names to the types themselves, which survives minification: `{ types: { User } }`. */
  types?: Readonly<Record<string, Type>> | undefined;
  /** Binds names to tests of live values: `{ guards: { Port: isPort } }`. No `Type` fits such a name. */
  guards?: Readonly<Record<string, (value: unknown) => boolean>> | undefined;
}

/** The test for each name that options bind. */
export type Bindings = Map<string, TypeMatcher>;

/** The names that `options` binds. */
export function readBindings(options: TypesOptions | undefined): Bindings {
  const { types = {}, guards = {} } = readOptions(options, { types: checkNames, guards: checkNames });
  const bindings: Bindings = new Map();
  for (const [name, type] of Object.entries(types)) {
    check(
      isType(type),
      `types.${name}`,
      "a constructor or a type description; a test of values belongs in guards",
    );
    bindings.set(name, exactly(type));
  }
  for (const [name, guard] of Object.entries(guards)) {
    check(typeof guard === "function", `guards.${name}`, "a function");
    if (bindings.has(name)) throw new RangeError(`${quote(name)} is in both types and guards`);
    bindings.set(name, { type: () => false, value: (value) => !!guard(value) });
  }
  return bindings;
}

function checkNames(names: unknown, option: string): void {
  check(names && typeof names === "object" && !(Symbol.iterator in names), option, "an object of names");
}
