import { ParseError } from "@x/expression";
import { quote } from "@x/expression/internal";
import type { Bindings } from "../types/options.js";

/** Refuses an unbound name without a wildcard, which can only be a mistake, and suggests a similar bound one. */
export function checkKnown(name: string, bindings: Bindings): void {
  if (name.includes("*")) return;
  const near = [...bindings.keys()].find((known) => isNear(known.toLowerCase(), name.toLowerCase()));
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
