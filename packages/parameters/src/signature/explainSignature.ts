import type { Explanation } from "@x/expression";
import type { Type } from "../types/Type.js";
import { lineUp, mostOf } from "./lineUp.js";
import { fitsType, type Signature } from "./Signature.js";

/** One node for each element but `..`, and a last one if the count is wrong. */
export function explainSignature(signature: Signature, types: readonly Type[]): Explanation[] {
  const node = (description: string, satisfied = false): Explanation => ({
    description,
    satisfied,
    children: [],
  });
  const nodes = lineUp(signature, types, fitsType).map(([{ name }, fault]) =>
    node(name.toString(), fault < 0),
  );
  if (types.length < signature.runs.flat().length) nodes.push(node("too few parameters"));
  if (types.length > mostOf(signature)) nodes.push(node("too many parameters"));
  return nodes;
}
