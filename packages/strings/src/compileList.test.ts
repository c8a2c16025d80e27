import fc from "fast-check";
import { expect, test } from "vitest";
import { allTexts, faultOf, forAll, slowText, textOf } from "../../../tools/testing/index.js";
import { compileList, splitList } from "./index.js";

test("a candidate passes if some rule matches it and no exclusion does", () => {
  const patterns = fc.array(
    textOf("ab*", 4).filter((each) => each && !each.includes("**")),
    { minLength: 1, maxLength: 6 },
  );
  const texts = allTexts("ab", 4);
  forAll(
    fc.tuple(patterns, patterns),
    ([rules, exclusions]) => {
      const some = (list, text) => list.some((pattern) => slowText(pattern, text));
      const passes = compileList([...exclusions.map((each) => `!${each}`), ...rules].values());
      expect([null, ...texts].filter(passes)).toEqual(
        texts.filter((text) => some(rules, text) && !some(exclusions, text)),
      );
    },
    300,
  );
});

test("a setting of debug works as it is", () => {
  expect(["web", "poll"].filter(compileList(splitList("*,-poll")))).toEqual(["web"]);
  expect(splitList(" app:*,-app:poll,, !x\tmy-db \r\n")).toEqual(["app:*", "!app:poll", "!x", "my-db"]);
  expect(faultOf(() => splitList(" # all of *\napp:*"))).toMatchObject({ code: "line-break", offset: 11 });
});

test("an empty list matches nothing, and an escaped ! is text", () => {
  expect([compileList([])(""), compileList(["~!a"], { escape: "~" })("!a")]).toEqual([false, true]);
});

test("what cannot be meant is refused", () => {
  expect(() => compileList(["!a"])).toThrow(
    new RangeError(
      'A list of only exclusions lets nothing pass; to let everything else pass, start it with "*"',
    ),
  );
  expect(() => compileList("a,b")).toThrow("splitList");
  expect(() => compileList([1])).toThrow(TypeError);
  expect(() => compileList(["a"], { escape: "!" })).toThrow(RangeError);
  expect(faultOf(() => compileList(["a", "!b**"]))).toMatchObject({ source: "!b**", offset: 3 });
});

test.each([
  [" !s3:Delete*", "indented-exclusion", "!s3:Delete*"],
  ["!s3:Delete*\r", "line-break", "!s3:Delete*"],
  ["!s3:(Delete*|Put*)", "operator-in-pattern", undefined],
  ["!a(b(c)&d)", "operator-in-pattern", undefined],
])("the rule %j would exclude nothing, and is refused", (rule, code, fix) => {
  const fault = faultOf(() => compileList(["s3:*", rule]));
  expect([fault.code, fault.source, fault.fix]).toEqual([code, rule, fix]);
});

test("an escape keeps those characters literal, and other rules may hold them", () => {
  const rules = ["f(*)", "~ !a", "b~\r", "(R&D)", "!f(a~|b)", "!g|h", "!f(c|"];
  const texts = [" !a", "b\r", "(R&D)", "f(a)"];
  expect([...texts, "f(a|b)"].filter(compileList(rules, { escape: "~" }))).toEqual(texts);
});

test.each([
  ["! a", "!a", 1],
  ["!a ", "!a", 2],
  ["!\ta~  ", "!a~ ", 1],
  ["! ", undefined, 1],
])("the exclusion %j would exclude nothing", (rule, fix, offset) => {
  const fault = faultOf(() => compileList(["*", rule], { escape: "~" }));
  expect([fault.code, fault.fix, fault.offset]).toEqual(["padded-exclusion", fix, offset]);
});

test("an escape keeps the white space of an exclusion", () => {
  expect([" a", "a ", "a"].filter(compileList(["*", "!~ a", "!a~ "], { escape: "~" }))).toEqual(["a"]);
});
