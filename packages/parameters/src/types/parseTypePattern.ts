import { ParseError } from "@x/expression";
import { checkNesting, checkSource, MAX_PATTERN_LENGTH, parsePart } from "@x/expression/internal";
import { nameMatcher } from "./nameMatcher.js";
import type { Bindings } from "./options.js";
import { parseTypeExpression } from "./parseTypeExpression.js";
import { aliasOf, kindOf } from "./Type.js";
import { ANY_TYPE, arrayOf, combined, instancesOf, type TypeMatcher, withSubtypes } from "./TypeMatcher.js";

/** Throws if a name that is not bound can only be a mistake. */
export type NameCheck = (name: string, bindings: Bindings) => void;

/** Parses an expression of type patterns. `scanned` is as in `parseTypeExpression`. */
export function parseTypes(
  source: string,
  bindings: Bindings,
  checkName?: NameCheck,
  scanned?: string,
): TypeMatcher {
  const leaves: TypeMatcher[] = [];
  const create = (pattern: string) => leaves.push(parseTypePattern(pattern, bindings, checkName)) - 1;
  const term = parseTypeExpression(source, create, scanned);
  return { ...combined(term, (index) => leaves[index]), byClass: leaves.every((leaf) => leaf.byClass) };
}

/** Parses `name [ "+" ] { "[]" }`, or a group and at least one `[]`. Without `bindings`, only a name is allowed. */
export function parseTypePattern(pattern: string, bindings?: Bindings, checkName?: NameCheck): TypeMatcher {
  checkSource(pattern, "pattern", MAX_PATTERN_LENGTH);
  const syntax = /^(\s*)(\(.*\)(?=\[)|[\p{ID_Continue}$*.]*)(\+?)((?:\[\])*)/su;
  const [whole, { length: start }, name, plus, brackets] = syntax.exec(pattern) as RegExpExecArray;
  const fail = (reason: string, code: string, offset: number, fix?: string) => {
    throw new ParseError(reason, code, pattern, offset, fix);
  };

  const isGroup = name.startsWith("(");
  const end = name && bindings ? whole.length : start + (isGroup ? 0 : name.length);
  if (pattern.slice(end).trim()) {
    const form = `A type is a name${bindings ? ", then + or []" : ""}, without generics or white space`;
    fail(
      pattern[end] === "?" ? "? can only end an element of a parameter list" : form,
      "unexpected-character",
      end,
    );
  }
  checkNesting(brackets.length / 2, pattern, start);
  if (bindings && !bindings.has(name) && /^(any|unknown|\.+)$/.test(name)) {
    fail(
      'Write "*" for any one type, or ".." alone for any parameters',
      "not-a-type",
      start,
      /\w/.test(name) ? pattern.replace(name, "*") : undefined,
    );
  }

  let test =
    bindings?.get(name) ??
    parsePart(pattern, start, name, () => {
      if (bindings && isGroup) return parseTypes(name, bindings, checkName);
      const fits = named(name);
      if (bindings) checkName?.(name, bindings);
      return fits;
    });
  if (plus) test = withSubtypes(test);
  for (let i = 0; i < brackets.length; i += 2) test = arrayOf(test);
  return test;
}

function named(pattern: string): TypeMatcher {
  if (pattern === "*") return ANY_TYPE;
  const fits = nameMatcher(pattern);
  const isQualified = pattern.includes(".");
  return instancesOf((type) => {
    // A class may have a static `name` of its own, of any type.
    const name = typeof type.name === "string" ? type.name : "";
    const subject = isQualified ? name : name.slice(name.lastIndexOf(".") + 1);
    return (fits(subject) && kindOf(type) !== "array") || fits(aliasOf(type) ?? "");
  });
}
