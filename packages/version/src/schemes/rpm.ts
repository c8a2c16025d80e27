import { parsePart } from "@x/expression/internal";
import type { Key } from "../orders/compareKeys.js";
import { numberOf } from "../orders/digits.js";
import { readVersion, type VersionSyntax } from "../orders/readVersion.js";
import { type Range, type Relation, spanRange } from "../ranges/Range.js";
import { refuse } from "../ranges/readParts.js";
import { keyedScheme } from "./keyedScheme.js";
import type { Scheme } from "./Scheme.js";

const RPM: VersionSyntax = {
  form: /(?:\d+:)?[\w.+~^]+(?:-[\w.+~^]+)?/y,
  expected: "an RPM version such as 2.4-1.el9 or 1:2.4~rc1-1",
};

/** The kinds of item in a version or a release, in ascending order. */
const TILDE = 0;
const END = 1;
const CARET = 2;
const WORD = 3;
const NUMBER = 4;

/**
 * The order of rpm 4.18, on `[epoch:]version[-release]`. A range is relations that must all hold, with commas between
 * them. A relation without a release ignores the candidate's release.
 *
 * @example
 * rpm.compare("2.28-225.el8", "2.28-225.1.el8"); // -1
 */
export const rpm: Scheme = /* @__PURE__ */ keyedScheme({
  name: "rpm",
  syntax: RPM,
  read: rpmKey,
  isPrerelease: (version) => /^[^-]*~/.test(version),
  parseClause: parseRelation,
});

/** Other characters only separate items. A missing release ends the key, so it is below every release. */
function rpmKey(version: string): Key {
  const text = readVersion(version, RPM);
  const colon = text.indexOf(":");
  const key: Key = [colon < 0 ? 0 : numberOf(text.slice(0, colon))];
  for (const part of text.slice(colon + 1).split("-")) {
    for (const item of part.match(/[~^]|\d+|[a-z]+/gi) ?? []) {
      if (item === "~" || item === "^") key.push(item === "~" ? TILDE : CARET);
      else if (/\d/.test(item)) key.push(NUMBER, numberOf(item));
      else key.push(WORD, item);
    }
    key.push(END);
  }
  return key;
}

function parseRelation(source: string): Range {
  const [, operator, text] = /^([<>]=?|=|)\s*(.*)$/s.exec(source) as RegExpExecArray;
  if (!operator || /^[<=>]/.test(text)) refuse("A relation starts with <, <=, =, >= or >", source);
  const kind = operator as Relation;
  const point = parsePart(source, source.length - text.length, text, rpmKey);
  return text.includes("-") ? { kind, point, text } : spanRange(kind, point, [...point, Infinity], text);
}
