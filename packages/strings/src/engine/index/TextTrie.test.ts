import { expect, test } from "vitest";
import { allTexts } from "../../../../../tools/testing/index.js";
import { parseStars } from "../../syntax/parseStars.js";
import { textMatcher } from "../match/textMatcher.js";
import { ANY_CHARACTER } from "../pattern/CharSet.js";
import { textOf } from "../pattern/textOf.js";
import { TextTrie } from "./TextTrie.js";

/** A look-up in a trie of `patterns`, which also says how many of them the trie could not rule out by itself. */
function lookUpIn(patterns, { ignoreCase = false, parse = parseStars } = {}) {
  const verified = new Set();
  const matcher = ([pattern]) => {
    const matches = textMatcher(parse(pattern), ignoreCase);
    return (text) => verified.add(pattern) && matches(text);
  };
  const trie = new TextTrie({ ignoreCase, matcher }, (pattern) => [pattern]);
  for (const pattern of patterns) Object.assign(trie.add(parse(pattern), pattern), { isExact: false });
  return (text, isOneEnough) => ({ hits: trie.find(text, isOneEnough), verified: verified.size });
}

const numbered = (length, make) => Array.from({ length }, (_, i) => make(i));

test.each([
  ["start", (i) => `<${i}>*`, "<77>x"],
  ["middle", (i) => `*<${i}>*`, "x<77>x"],
  ["end", (i) => `*<${i}>`, "x<77>"],
  ["third run", (i) => `arn:*:role/*<${i}>*`, "arn:x:role/x<77>x"],
])("of 10,000 patterns that differ at the %s, one is verified", (_, patternOf, text) => {
  const patterns = numbered(10_000, patternOf);
  expect(lookUpIn(patterns)(text)).toEqual({ hits: [patternOf(77)], verified: 1 });
  expect(lookUpIn(patterns, { ignoreCase: true })(text.toUpperCase()).verified).toBe(1);
});

test("a wildcard for one character is a step of the trie, so only the masks that match are verified", () => {
  const masks = allTexts("0a?", 6).filter((mask) => mask.length === 6);
  const parse = (mask) => textOf([...mask].map((each) => (each === "?" ? ANY_CHARACTER : each)));
  const { hits, verified } = lookUpIn(masks, { parse })("0a1🦊0a");
  expect([hits.length, verified]).toEqual([2 * 2 * 1 * 1 * 2 * 2, hits.length]);
});

test("a literal at the end is tried only at the end", () => {
  const text = numbered(1000, (i) => `<${i}>.log`).join("");
  expect(lookUpIn(numbered(1000, (i) => `*<${i}>*.log`))(`${text}.`)).toEqual({ hits: [], verified: 0 });
});

test("a look-up for any value stops at the first", () => {
  expect(lookUpIn(numbered(1000, (i) => `*${"a".repeat(i + 1)}*`))("a".repeat(2000), true).verified).toBe(1);
});

test("where a long text reaches many gaps, each pattern is tried once instead", () => {
  const text = numbered(500, (i) => `<${i}>`).join("") + "x".repeat(100_000);
  expect(lookUpIn(numbered(500, (i) => `*<${i}>*y*`))(text)).toEqual({ hits: [], verified: 500 });
});

test("a deleted pattern leaves no node behind", () => {
  const trie = new TextTrie({});
  const [kept, ...others] = ["ab", "abc*d*e", "abcd"].map((pattern) =>
    trie.add(parseStars(pattern), pattern),
  );
  for (const entry of others) trie.delete(entry);
  expect([kept.node.label, kept.node.hasChildren, kept.node.nextRun]).toEqual([
    [0x61, 0x62],
    false,
    undefined,
  ]);
});

test("a path that is too deep for the stack gives way to a loop", () => {
  const pattern = `${"*a".repeat(20_000)}*b*`;
  const find = lookUpIn([pattern, ...numbered(5000, (i) => `<${i}>`)]);
  expect(find(`${"a".repeat(20_000)}b`).hits).toEqual([pattern]);
});
