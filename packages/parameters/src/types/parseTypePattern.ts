import { ParseError } from "@x/expression";
import { checkSource, parsePart } from "@x/expression/internal";
import { MAX_PATTERN_LENGTH } from "@x/strings/internal";
import { nameTest } from "./nameTest.js";
import type { Bindings } from "./options.js";
import { aliasOf, kindOf } from "./Type.js";
import { ANY_TYPE, arrayOf, instancesOf, type TypeTest, withSubtypes } from "./typeTests.js";

const MAX_DIMENSIONS = 256;

/** Throws if a name that is not bound can only be a slip. */
export type NameCheck = (name: string, bindings: Bindings) => void;

/** Reads `name [ "+" ] { "[]" }`. Without `bindings`, only the name is allowed. */
export function parseTypePattern(pattern: string, bindings?: Bindings, checkName?: NameCheck): TypeTest {
  checkSource(pattern, "pattern", MAX_PATTERN_LENGTH);
  const syntax = /^(\s*)([\p{ID_Continue}$*.]*)(\+?)((?:\[\])*)/u;
  const [whole, { length: start }, name, plus, brackets] = syntax.exec(pattern) as RegExpExecArray;
  const fail = (reason: string, code: string, offset: number) => {
    throw new ParseError(reason, code, pattern, offset);
  };

  const end = name && bindings ? whole.length : start + name.length;
  if (pattern.slice(end).trim()) {
    const form = `A type is a name${bindings ? ", then + or []" : ""}, without generics or white space`;
    fail(
      pattern[end] === "?" ? "? can only end an element of a parameter list" : form,
      "unexpected-character",
      end,
    );
  }
  if (brackets.length > 2 * MAX_DIMENSIONS)
    fail(`Nesting is over the limit of ${MAX_DIMENSIONS}`, "too-deep", start);
  if (bindings && !bindings.has(name) && /^(any|unknown|\.+)$/.test(name)) {
    fail('Write "*" for any one type, or ".." alone for any parameters', "not-a-type", start);
  }

  let test =
    bindings?.get(name) ??
    parsePart(pattern, start, name, () => {
      const fits = named(name);
      if (bindings) checkName?.(name, bindings);
      return fits;
    });
  if (plus) test = withSubtypes(test);
  for (let i = 0; i < brackets.length; i += 2) test = arrayOf(test);
  return test;
}

function named(pattern: string): TypeTest {
  if (pattern === "*") return ANY_TYPE;
  const fits = nameTest(pattern);
  const isQualified = pattern.includes(".");
  return instancesOf((type) => {
    // A class may have a static `name` of its own, of any type.
    const name = typeof type.name === "string" ? type.name : "";
    const subject = isQualified ? name : name.slice(name.lastIndexOf(".") + 1);
    return (fits(subject) && kindOf(type) !== "array") || fits(aliasOf(type) ?? "");
  });
}
