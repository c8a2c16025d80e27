import { ParseError } from "@x/expression";
import { checkSource, parsePart } from "@x/expression/internal";
import { MAX_PATTERN_LENGTH, type Step } from "@x/strings/internal";
import { readBindings, type TypesOptions } from "./parseTypePattern.js";
import { parseTypesExpression, type Types } from "./Types.js";

/** Reads a list of `Types` expressions and `..`, separated by commas. */
export function parseParameters(pattern: string, options?: TypesOptions): Step<Types>[] {
  checkSource(pattern, "pattern", MAX_PATTERN_LENGTH);
  const bindings = readBindings(options);
  if (!pattern.trim())
    throw new ParseError("The pattern is empty; use withNoElements()", "empty-pattern", pattern, 0);

  let next = 0;
  return pattern.split(",").map((element) => {
    const offset = next;
    next += element.length + 1;
    return element.trim() === ".."
      ? 0
      : parsePart(pattern, offset, element, () => parseTypesExpression(element, bindings));
  });
}
