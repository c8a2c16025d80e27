import type { SignatureGuard } from "./inferredTypes.js";
import { checkKnown } from "./signature/checkKnown.js";
import { listOf } from "./signature/listOf.js";
import { parseSignature } from "./signature/parseSignature.js";
import { fitsValue } from "./signature/Signature.js";
import { signatureTest } from "./signature/signatureTest.js";
import { readBindings, type TypesOptions } from "./types/options.js";

/**
 * Compiles a predicate on an array of arguments, or on `arguments`. It answers as `Parameters.accepts` does, and
 * reads the empty pattern as no arguments. For a literal pattern, the result is a type guard.
 *
 * @throws {ParseError} if the pattern is bad, or names a type that is neither built in nor bound.
 * @example
 * [["a"], ["a", 2], [2]].filter(compileSignature("string, number?")); // [["a"], ["a", 2]]
 */
export function compileSignature<
  Pattern extends string,
  const Options extends TypesOptions = Record<never, never>,
>(pattern: Pattern, options?: Options): SignatureGuard<Pattern, Options>;
export function compileSignature(pattern: string, options?: TypesOptions): (args: unknown) => boolean {
  const test = signatureTest(parseSignature(pattern, readBindings(options), checkKnown), fitsValue);
  return (args) => {
    const list = listOf(args);
    return !!list && test(list);
  };
}
