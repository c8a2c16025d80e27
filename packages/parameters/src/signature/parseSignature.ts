import { ParseError } from "@x/expression";
import { checkSource, parseFormula, parsePart } from "@x/expression/internal";
import { MAX_PATTERN_LENGTH, patternOf } from "@x/strings/internal";
import type { Bindings } from "../types/options.js";
import { type NameCheck, parseTypePattern } from "../types/parseTypePattern.js";
import { ANY_TYPE, combined, type TypeTest } from "../types/typeTests.js";
import { type Element, elementOf, type Signature } from "./Signature.js";

/** Reads elements that are separated by commas. A blank pattern has none. */
export function parseSignature(source: string, bindings: Bindings, checkName?: NameCheck): Signature {
  checkSource(source, "pattern", MAX_PATTERN_LENGTH);
  const parts: (Element | number)[] = [];
  const optionals: Element[] = [];
  let rest: Element | undefined;
  let hasGap = false;
  let offset = 0;

  for (const written of source.trim() ? source.split(",") : []) {
    const text = written.trim();
    const fail = (reason: string, code = "misplaced-element") => {
      throw new ParseError(reason, code, source, offset + written.indexOf(text));
    };
    const isRest = /^\.\.\.[^.]/.test(text);
    const isOptional = text.endsWith("?");
    const [, dots, name, last] = /^(\.\.\.\s*)?([\w$]{1,40}(?:\[\]){0,9}?)(\[\]|\.\.\.)$/.exec(text) ?? [];
    if (last === "...") fail(`The dots of a rest come first; write "...${name}"`, "unclear-rest");
    if (dots)
      fail(`Write "...${name}" for many of ${name}, or "...(${name}[])" for many arrays`, "unclear-rest");
    if (isRest && (isOptional || /^[^(|&]*\]$/.test(text))) {
      fail("A rest cannot be optional, and an array in it needs parentheses", "unclear-rest");
    }
    if (rest) fail("Nothing can follow a rest");
    if (hasGap && (isRest || isOptional)) fail("No optional parameter or rest can follow ..");

    // Blanks in place of the marks keep the offsets.
    const bare = isRest ? written.replace("...", "   ") : written.replace(/\?(?=\s*$)/, " ");
    const test =
      text === ".."
        ? undefined
        : parsePart(source, offset, bare, () => parseElement(bare, bindings, checkName));
    if (isRest) rest = elementOf(text, test as TypeTest);
    else if (isOptional) optionals.push(elementOf(text, orUndefined(test as TypeTest)));
    else if (!optionals.length) parts.push(test ? elementOf(text, test) : 0);
    else if (test) fail("A required parameter cannot follow an optional one; write two signatures");
    else rest = elementOf(text, ANY_TYPE);
    hasGap ||= !test;
    offset += written.length + 1;
  }
  return { ...patternOf(parts), optionals, rest };
}

function parseElement(expression: string, bindings: Bindings, checkName: NameCheck | undefined): TypeTest {
  const leaves: TypeTest[] = [];
  const term = parseFormula(
    expression,
    (pattern) => leaves.push(parseTypePattern(pattern, bindings, checkName)) - 1,
  );
  return { ...combined(term, (index) => leaves[index]), byClass: leaves.every((leaf) => leaf.byClass) };
}

function orUndefined(test: TypeTest): TypeTest {
  return {
    ...test,
    type: (type) => (type.name === "undefined" && typeof type !== "function") || test.type(type),
    value: (value) => value === undefined || test.value(value),
  };
}
