import { ParseError } from "@x/expression";
import { check, checkSource, parsePart, readOptions } from "@x/expression/internal";
import { MAX_PATTERN_LENGTH } from "@x/strings/internal";
import { compile } from "@x/tokenized";
import { aliasOf, checkType, kindOf, type Type } from "./Type.js";
import { ANY_TYPE, arrayOf, exactly, instancesOf, type TypeTest, withSubtypes } from "./typeTests.js";

const MAX_DIMENSIONS = 256;

/** The options of `@x/parameters`. */
export interface TypesOptions {
  /** Binds names to the types themselves, which survives minification: `{ types: { User } }`. */
  types?: Readonly<Record<string, Type>> | undefined;
}

/** The names that `options` binds. */
export function readBindings(options: TypesOptions | undefined): Map<string, Type> {
  const checkTypes = (types: unknown) =>
    check(types && typeof types === "object" && !(Symbol.iterator in types), "types", "an object of names");
  const bindings = new Map(Object.entries(readOptions(options, { types: checkTypes }).types ?? {}));
  for (const [name, type] of bindings) checkType(type, `types.${name}`);
  return bindings;
}

/** Reads `name [ "+" ] { "[]" }`. Without `bindings`, only the name is allowed. */
export function parseTypePattern(pattern: string, bindings?: Map<string, Type>): TypeTest {
  checkSource(pattern, "pattern", MAX_PATTERN_LENGTH);
  const syntax = /^(\s*)([\p{ID_Continue}$*.]*)(\+?)((?:\[\])*)/u;
  const [whole, { length: start }, name, plus, brackets] = syntax.exec(pattern) as RegExpExecArray;
  const fail = (reason: string, code: string, offset: number) => {
    throw new ParseError(reason, code, pattern, offset);
  };

  const end = name && bindings ? whole.length : start + name.length;
  if (pattern.slice(end).trim()) {
    const form = bindings ? 'a name, then "+" or "[]"' : "a name";
    fail(`A type is ${form}, without generics or white space`, "unexpected-character", end);
  }
  if (brackets.length > 2 * MAX_DIMENSIONS)
    fail(`Nesting is over the limit of ${MAX_DIMENSIONS}`, "too-deep", start);

  const bound = bindings?.get(name);
  if (bindings && !bound && /^(any|unknown|\.+)$/.test(name)) {
    fail('Write "*" for any one type, or ".." alone for any parameters', "not-a-type", start);
  }
  let test = bound ? exactly(bound) : parsePart(pattern, start, name, named);
  if (plus) test = withSubtypes(test);
  for (let i = 0; i < brackets.length; i += 2) test = arrayOf(test);
  return test;
}

function named(pattern: string): TypeTest {
  if (pattern === "*") return ANY_TYPE;
  const fits = compile(pattern, { delimiter: "." });
  const isQualified = pattern.includes(".");
  return instancesOf((type) => {
    // A class may have a static `name` of its own, of any type.
    const name = typeof type.name === "string" ? type.name : "";
    const subject = isQualified ? name : name.slice(name.lastIndexOf(".") + 1);
    return (fits(subject) && kindOf(type) !== "array") || fits(aliasOf(type));
  });
}
