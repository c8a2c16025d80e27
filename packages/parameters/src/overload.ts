import { check } from "@x/expression/internal";
import type { Handlers, Overloads } from "./inference/Overloads.js";
import { checkKnown } from "./signature/checkKnown.js";
import { lineUp, mostOf } from "./signature/lineUp.js";
import { parseSignature } from "./signature/parseSignature.js";
import { fitsValue, type Signature } from "./signature/Signature.js";
import { signatureMatcher } from "./signature/signatureMatcher.js";
import { strictBindings } from "./signature/strictBindings.js";
import { classOf } from "./types/lineage.js";
import type { TypesOptions } from "./types/options.js";
import { aliasOf } from "./types/Type.js";

/**
 * Makes one function of several, each under its signature. It calls the first that fits the arguments. A
 * function is an `object` too, so a signature with `function` goes first. If none fits, the function throws a
 * `TypeError` whose `index` is the argument at fault. If the static types of the arguments cannot tell which handler
 * will run, the result is typed as the union of the possible results.
 *
 * @throws {ParseError} if a signature is invalid, or names a type that is neither built in nor bound.
 * @example
 * overload({ "string, number?": (text, count = 2) => text.repeat(count), Date: (date) => date.getTime() })("a"); // "aa"
 */
export function overload<Results, const Options extends TypesOptions = Record<never, never>>(
  handlers: Handlers<Results, Options>,
  options?: Options,
): Overloads<Results, Options>;
export function overload(handlers: object, options?: TypesOptions): unknown {
  const bindings = strictBindings(options);
  const entries = Object.entries(handlers ?? {});
  check(typeof handlers === "object" && entries.length, "handlers", "an object of signatures and functions");
  const cases = entries.map(([pattern, handler]) => {
    check(typeof handler === "function", "Each handler", "a function");
    const signature = parseSignature(pattern, bindings, checkKnown);
    return { pattern, signature, fits: signatureMatcher(signature, fitsValue), handler };
  });

  return function (this: unknown, ...args: unknown[]) {
    for (const { fits, handler } of cases) if (fits(args)) return handler.apply(this, args);
    throw mismatch(cases, args);
  };
}

/** Names the argument at fault in the signatures that got furthest. A value may be a secret, so none is shown. */
function mismatch(cases: { pattern: string; signature: Signature }[], args: unknown[]): TypeError {
  const faults = cases.map(({ pattern, signature }) => {
    const [element, index = mostOf(signature)] =
      lineUp(signature, args, fitsValue).find(([, at]) => at >= 0) ?? [];
    return { index, expected: element?.name ?? "nothing", pattern, hasSurplus: !element };
  });
  const index = Math.max(...faults.map((fault) => fault.index));
  const furthest = faults.filter((fault) => fault.index === index);
  const expected = new Set(furthest.map((fault) => fault.expected));
  const came = index < args.length ? describe(args[index]) : "nothing";
  // Functions such as `map` pass their callback more arguments than it may want.
  const closed = furthest.every((fault) => fault.hasSurplus) ? furthest[0].pattern.trim() : undefined;
  const advice =
    closed === undefined ? "" : `; to allow further arguments, write "${closed && `${closed}, `}.."`;
  const message = `No signature fits: at index ${index}, expected ${[...expected].join(" or ")} but got ${came}${advice}`;
  return Object.assign(new TypeError(message), { index });
}

/** The type of a value. For an array, that includes the first few types of its elements. */
function describe(value: unknown, depth = 0): string {
  if (Array.isArray(value) && value.length && depth < 2) {
    const names = [...new Set(Array.from(value, (item) => describe(item, depth + 1)))];
    return names.length > 1 ? `(${names.slice(0, 8).join(" | ")})[]` : `${names[0]}[]`;
  }
  const type = classOf(value);
  // A boxed primitive goes by the name of its class.
  return aliasOf(type) === typeof value ? typeof value : String(type.name) || "object";
}
