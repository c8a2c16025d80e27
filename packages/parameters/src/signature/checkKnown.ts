import { ParseError } from "@x/expression";
import { quote } from "@x/expression/internal";
import type { Bindings } from "../types/options.js";

/** The names of `typeof`, and the constructors of ES2022. A fixed list reads a signature alike in every runtime. */
const KNOWN =
  "string number boolean bigint symbol object function null undefined String Number Boolean BigInt Symbol Object " +
  "Function AsyncFunction GeneratorFunction AsyncGeneratorFunction Date RegExp Promise Proxy Map Set WeakMap WeakSet " +
  "WeakRef FinalizationRegistry Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError " +
  "URIError Array ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array " +
  "Uint16Array Int32Array Uint32Array BigInt64Array BigUint64Array Float32Array Float64Array";

/** Refuses a name that can only be a slip, and offers the nearest that is known. */
export function checkKnown(name: string, bindings: Bindings): void {
  const names = [...bindings.keys(), ...KNOWN.split(" ")];
  if (name.includes("*") || names.includes(name)) return;
  const near = names.find((known) => isNear(known.toLowerCase(), name.toLowerCase()));
  const advice = near ? `, or write ${quote(near)}` : "";
  throw new ParseError(
    `No such type is known; bind it in the option types${advice}`,
    "unknown-type",
    name,
    0,
  );
}

/** Whether they differ in one short stretch, as a missing, added, wrong or swapped letter leaves it. */
function isNear(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return start + end >= Math.max(a.length - 2, b.length - 2, 3);
}
