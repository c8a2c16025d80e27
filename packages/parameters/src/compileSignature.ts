import type { SignatureGuard } from "./inference/SignatureGuard.js";
import { checkKnown } from "./signature/checkKnown.js";
import { listOf } from "./signature/listOf.js";
import { parseSignature } from "./signature/parseSignature.js";
import { fitsValue } from "./signature/Signature.js";
import { signatureMatcher } from "./signature/signatureMatcher.js";
import { strictBindings } from "./signature/strictBindings.js";
import type { TypesOptions } from "./types/options.js";

/**
 * Compiles a predicate on an array of arguments, or on `arguments`. The empty pattern means no arguments. Primitives
 * follow `typeof`, and a built-in's name means that built-in. If a tuple type describes a literal pattern exactly, the
 * result is a type guard for arrays.
 *
 * @throws {ParseError} if the pattern is invalid, or names a type that is neither built in nor bound.
 * @example
 * [["a"], ["a", 2], [2]].filter(compileSignature("string, number?")); // [["a"], ["a", 2]]
 */
export function compileSignature<
  Pattern extends string,
  const Options extends TypesOptions = Record<never, never>,
>(pattern: Pattern, options?: Options): SignatureGuard<Pattern, Options>;
export function compileSignature(pattern: string, options?: TypesOptions): (args: unknown) => boolean {
  const matches = signatureMatcher(parseSignature(pattern, strictBindings(options), checkKnown), fitsValue);
  return (args) => {
    const list = listOf(args);
    return !!list && matches(list);
  };
}
