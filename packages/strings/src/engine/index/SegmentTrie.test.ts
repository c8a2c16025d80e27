import { expect, test } from "vitest";
import { parseStars } from "../../syntax/parseStars.js";
import { patternOf } from "../pattern/patternOf.js";
import { SegmentTrie } from "./SegmentTrie.js";

/** Here `#` is a gap. */
const parse = (source) => patternOf(source.split(".").map((each) => (each === "#" ? 0 : parseStars(each))));
const KEPT = { delimiter: ".", emptySegments: ["first", "inner", "last"] };

test.each([
  [{ segmentation: { delimiter: "x" }, ignoreCase: true }, "a.b", "AxB", "aXb"],
  [{ segmentation: { delimiter: "::" } }, "#.a.b", "c::a::::b::", "c:::a::b"],
  [{ segmentation: { delimiter: "." } }, "a*c", "abc", "a.c"],
  [{ segmentation: { delimiter: "." } }, "*.#.b.c", "a.x.y.b..c.", "a.ab.c"],
  [{ segmentation: KEPT }, "*.#.*", ".", "a"],
  [{ segmentation: KEPT }, "#.#.a.#", "b.a", "ba"],
  [{ segmentation: KEPT, ignoreCase: true }, "ß.ſ", "ẞ.S", "ss.s"],
])("it needs no matcher to be exact (%#)", (language, pattern, hit, miss) => {
  const trie = new SegmentTrie(language);
  trie.add(parse(pattern), 1);
  expect([trie.find(hit), trie.find(miss)]).toEqual([[1], []]);
});

test("of 10,000 patterns, a look-up ends at the nodes of one", () => {
  const trie = new SegmentTrie({ segmentation: KEPT });
  for (let i = 0; i < 10_000; i++) trie.add(parse(`site.*.d${i}.#`), i);
  expect([trie.find("site..d77.a.b"), trie.reach("site..d77.a.b").size]).toEqual([[77], 1]);
});

test("a deleted pattern leaves no node behind, and a shared segment stays for the others", () => {
  const trie = new SegmentTrie({ segmentation: KEPT });
  const [kept, ...others] = ["a.b*", "a.b*.#.c", "x.b*", "a.b*.*"].map((pattern) =>
    trie.add(parse(pattern), pattern),
  );
  for (const entry of others) trie.delete(entry);
  expect([kept.node.gap, kept.node.any, trie.reach("x").size, trie.find("a.bc")]).toEqual([
    undefined,
    undefined,
    0,
    ["a.b*"],
  ]);
});
