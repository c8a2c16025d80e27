import { parsePart } from "@x/expression/internal";
import type { Key } from "../orders/compareKeys.js";
import { numberOf, plusOne } from "../orders/digits.js";
import { readVersion, type VersionSyntax } from "../orders/readVersion.js";
import { allOf, outside, type Range, type Relation } from "../ranges/Range.js";
import { refuse } from "../ranges/readParts.js";
import { keyedScheme } from "./keyedScheme.js";
import type { Scheme } from "./Scheme.js";

const RUBYGEMS: VersionSyntax = {
  form: /\d+(?:\.[a-z\d]+)*(?:-[a-z\d-]+(?:\.[a-z\d-]+)*)?/iy,
  expected: "a RubyGems version such as 1.5 or 2.0.0.rc1",
};

/** What can follow a row of zeros, in ascending order. */
const WORD = 0;
const END = 1;
const NUMBER = 2;

/**
 * The versions and requirements of RubyGems. Commas join requirements that must all hold.
 *
 * @example
 * ["1.4", "1.6.2", "1.9", "2.0"].filter(rubygems.compileRange("~> 1.5, != 1.6.2")); // ["1.9"]
 */
export const rubygems: Scheme = /* @__PURE__ */ keyedScheme({
  name: "rubygems",
  syntax: RUBYGEMS,
  read: (version) => [...keyOf(itemsOf(readVersion(version, RUBYGEMS))), END],
  isPrerelease: (version) => /[a-z-]/i.test(version),
  parseClause: parseRequirement,
});

function itemsOf(version: string): string[] {
  return version.replaceAll("-", ".pre.").match(/\d+|[a-z]+/gi) as string[];
}

/**
 * RubyGems pads the shorter version with zeros, and a word is below zero. So the key counts the zeros before each other
 * item: more of them make a word higher and a number lower. Zeros before the first word do not count.
 */
function keyOf(items: string[]): Key {
  const key: Key = [];
  let zeros = 0;
  let hasWord = false;
  for (const item of items) {
    if (/^0+$/.test(item)) {
      zeros++;
      continue;
    }
    if (/\d/.test(item)) key.push(NUMBER, -zeros, numberOf(item));
    else {
      key.push(WORD, hasWord ? zeros : 0, item);
      hasWord = true;
    }
    zeros = 0;
  }
  return key;
}

function parseRequirement(source: string): Range {
  const [, operator, text] = /^(~>|[<>!]=|[<=>]|)\s*(.*)$/s.exec(source) as RegExpExecArray;
  if (/^[<=>~^!]/.test(text)) refuse("A requirement starts with =, !=, <, <=, >, >= or ~>", source);
  const items = parsePart(source, source.length - text.length, text, () =>
    itemsOf(readVersion(text, RUBYGEMS)),
  );
  const bound = (kind: Relation): Range => ({ kind, point: [...keyOf(items), END], text });
  if (operator === "!=") return outside(bound("="));
  if (operator !== "~>") return bound((operator || "=") as Relation);

  // `~> 1.5.2` ends before 1.6 and its pre-releases, whose keys all start with that of the numbers.
  const count = [...items, "word"].findIndex((item) => !/\d/.test(item));
  const numbers = items.slice(0, Math.max(count - 1, 1));
  numbers.push(plusOne(numbers.pop() as string));
  return allOf([bound(">="), { kind: "<", point: keyOf(numbers), text: numbers.join(".") }]);
}
