import { ParseError } from "@x/expression";
import { checkSource, MAX_PATTERN_LENGTH, parseCheckingFix, parsePart } from "@x/expression/internal";
import { patternOf } from "@x/strings/internal";
import type { Bindings } from "../types/options.js";
import { type NameCheck, parseTypes } from "../types/parseTypePattern.js";
import { ANY_TYPE, type TypeMatcher } from "../types/TypeMatcher.js";
import { type Element, elementOf, type Signature } from "./Signature.js";

/** Parses elements that are separated by commas. A blank pattern has none. */
export function parseSignature(source: string, bindings: Bindings, checkName?: NameCheck): Signature {
  return parseCheckingFix(source, (text) => parseElements(text, bindings, checkName));
}

function parseElements(source: string, bindings: Bindings, checkName: NameCheck | undefined): Signature {
  checkSource(source, "pattern", MAX_PATTERN_LENGTH);
  const parts: (Element | number)[] = [];
  const optionals: Element[] = [];
  let rest: Element | undefined;
  let hasGap = false;
  let offset = 0;

  for (const written of source.trim() ? source.split(",") : []) {
    const text = written.trim();
    const fail = (reason: string, code = "misplaced-element", fix?: string) => {
      throw new ParseError(reason, code, source, offset + written.indexOf(text), fix);
    };
    const isRest = /^\.\.\.[^.]/.test(text);
    const isOptional = text.endsWith("?");
    const [, dots, type, last] =
      /^(\.\.\.\s*)?([\w$*]{1,40}(?:\[\]){0,9}?|\([^()]{1,60}\))(\[\]|\.\.\.)$/.exec(text) ?? [];
    if (last === "..." || dots) {
      const name = type.replace(/^(any|unknown)\b/, (word) => (bindings.has(word) ? word : "*"));
      // A fix is spelled out only if it parses.
      const isKnown = parses(() => parseTypes(name, bindings, checkName));
      if (last === "...") {
        const fix =
          source.slice(0, offset) +
          written.replace(text, () => `...${name}`) +
          source.slice(offset + written.length);
        fail(
          `The dots of a rest parameter come before its type${isKnown ? `; write "...${name}"` : ""}`,
          "unclear-rest",
          fix,
        );
      }
      if (isKnown)
        fail(`Write "...${name}" for many of ${name}, or "...(${name}[])" for many arrays`, "unclear-rest");
    }
    if (isRest && (isOptional || /^[^(|&]*\]$/.test(text) || /^\.\.\.\s*\([^()]*\)(\[\])+$/.test(text))) {
      fail("A rest parameter cannot be optional, and an array in it needs parentheses", "unclear-rest");
    }
    if (rest) fail("Nothing can follow a rest parameter");
    if (hasGap && (isRest || isOptional)) fail("No optional or rest parameter can follow ..");

    // Blanks in place of the marks keep the offsets.
    const bare = isRest ? written.replace("...", "   ") : written.replace(/\?(?=\s*$)/, " ");
    const test =
      text === ".."
        ? undefined
        : parsePart(source, offset, written, () => parseTypes(written, bindings, checkName, bare));
    if (isRest) rest = elementOf(text, test as TypeMatcher);
    else if (isOptional) optionals.push(elementOf(text, orUndefined(test as TypeMatcher)));
    else if (!optionals.length) parts.push(test ? elementOf(text, test) : 0);
    else if (test) fail("A required parameter cannot follow an optional one; write two signatures");
    else rest = elementOf(text, ANY_TYPE);
    hasGap ||= !test;
    offset += written.length + 1;
  }
  return { ...patternOf(parts), optionals, rest };
}

function orUndefined(test: TypeMatcher): TypeMatcher {
  return {
    ...test,
    type: (type) => (type.name === "undefined" && typeof type !== "function") || test.type(type),
    value: (value) => value === undefined || test.value(value),
  };
}

function parses(parse: () => unknown): boolean {
  try {
    return !!parse();
  } catch {
    return false;
  }
}
