import { type Bindings, readBindings, type TypesOptions } from "../types/options.js";
import { aliasOf, builtInName, type Type } from "../types/Type.js";
import { instancesOf, type TypeMatcher } from "../types/TypeMatcher.js";

/** The names that `typeof` decides, by their constructors. */
const BY_TYPEOF = "String Number Boolean BigInt Symbol Function";

/** The other constructors of ES2022. A fixed list reads a signature alike in every runtime. */
const CLASSES =
  "AsyncFunction GeneratorFunction AsyncGeneratorFunction Date RegExp Promise Proxy Map Set WeakMap WeakSet " +
  "WeakRef FinalizationRegistry Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError " +
  "URIError Array ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array " +
  "Uint16Array Int32Array Uint32Array BigInt64Array BigUint64Array Float32Array Float64Array";

/**
 * Every name that `compileSignature` and `overload` know. Their inferred types promise that a built-in's name means
 * that built-in, so here it is bound, and not matched against the names of classes.
 */
export function strictBindings(options: TypesOptions | undefined): Bindings {
  const bindings = readBindings(options);
  const bind = (name: string, test: TypeMatcher) => bindings.has(name) || bindings.set(name, test);
  const ofValue = (value: (value: unknown) => boolean): TypeMatcher => ({
    type: () => false,
    value,
    byClass: true,
  });
  const ofTypeof = (alias: string) => ofValue((value) => typeof value === alias);

  for (const [name, type] of Object.entries(options?.types ?? {})) {
    const alias = aliasOf(type);
    if (alias && alias !== "object") bindings.set(name, ofTypeof(alias));
  }
  // Lower case comes first, so that it is the one that a message suggests.
  for (const name of `${BY_TYPEOF.toLowerCase()} undefined ${BY_TYPEOF}`.split(" "))
    bind(name, ofTypeof(name.toLowerCase()));
  for (const name of ["object", "Object"])
    bind(
      name,
      ofValue((value) => Object(value) === value),
    );
  bind(
    "null",
    ofValue((value) => value === null),
  );
  for (const name of CLASSES.split(" ")) {
    // A polyfill that has replaced the global counts too.
    bind(
      name,
      instancesOf(
        (type) =>
          builtInName(type) === name || type === ((globalThis as Record<string, unknown>)[name] as Type),
      ),
    );
  }
  return bindings;
}
