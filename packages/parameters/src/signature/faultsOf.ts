import type { Type } from "../types/Type.js";
import { lineUp } from "./lineUp.js";
import { parseSignature } from "./parseSignature.js";
import { fitsType } from "./Signature.js";

/**
 * For each element that `explain` lists, the index of the parameter that fails it. That is the number of parameters if
 * one is missing, and -1 if the element fits.
 */
export function faultsOf(pattern: string, types: readonly Type[]): number[] {
  return lineUp(parseSignature(pattern, new Map()), types, fitsType).map(([, fault]) => fault);
}
