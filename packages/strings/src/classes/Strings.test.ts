import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, nearMatch, TRICKY, textOf } from "../../../../tools/testing/index.js";
import { Characters, Strings } from "../index.js";

const TEXTS = ["", "a", "7", "🦊", "a*", "ab7", "a🦊🦊"];

test.each([
  [Strings.any(), TEXTS],
  [Strings.notEmpty(), TEXTS.slice(1)],
  [Strings.withAtLeastNumChars(2), ["a*", "ab7", "a🦊🦊"]],
  [Strings.withAtLeastNumChars(2 ** 40), []],
  [Strings.matching("a*"), ["a*"]],
  [Strings.matching(""), [""]],
  [Strings.matching(Characters.digits()), ["7"]],
  [Strings.startingWith("a").endingWithAtLeastNumChars(2), ["ab7", "a🦊🦊"]],
  [Strings.startingWith(Characters.letters()).followedBy("b").endingWithAny(), ["ab7"]],
  [Strings.startingWithAny().endingWith(Characters.digits()), ["7", "ab7"]],
  [Strings.startingWithAtLeastNumChars(1).followedByAny().endingWith("🦊"), ["a🦊🦊"]],
  [Strings.startingWith("a").followedByAtLeastNumChars(1).endingWith("7"), ["ab7"]],
  [Strings.where((text) => text.length === 2), ["🦊", "a*"]],
  [Strings.parseExpression("A* & !*7", { ignoreCase: true }), ["a", "a*", "a🦊🦊"]],
])("%s selects %j", (rule, expected) => {
  expect(rule.selectAll([...TEXTS, null, 7])).toEqual(expected);
});

test("a half-built builder can be reused", () => {
  const start = Strings.startingWith("a");
  const rules = [start.followedByAny().endingWith("b"), start.endingWith("c")];
  expect(rules.map((rule) => rule.selectAll(["axb", "ac", "axc"]))).toEqual([["axb"], ["ac"]]);
});

test("a range is judged as its slice", () => {
  forAll(fc.tuple(nearMatch("*"), textOf(TRICKY, 2), textOf(TRICKY, 2), fc.boolean()), (all) => {
    const [{ pattern, text }, before, after, ignoreCase] = all;
    fc.pre(!pattern.includes("**"));
    const rule = Strings.parse(pattern, { ignoreCase }).not();
    const end = before.length + text.length;
    expect(rule.isSatisfiedBy(before + text + after, before.length, end)).toBe(rule.isSatisfiedBy(text));
  });
});

test.each([
  [-1, 1],
  [2, 1],
  [0, 3],
  [0.5, 1],
])("the range %d to %d is outside two characters", (begin, end) => {
  expect(() => Strings.any().isSatisfiedBy("ab", begin, end)).toThrow(RangeError);
});

test("a subclass is given the range", () => {
  class Even extends Strings {
    evaluate(_, begin, end) {
      return (end - begin) % 2 === 0;
    }
  }
  expect(new Even().and(Strings.parse("b*")).isSatisfiedBy("abc", 1, 3)).toBe(true);
});

test("wrong arguments are refused", () => {
  expect(() => Strings.any().and(Characters.digits())).toThrow(TypeError);
  expect(() => Strings.matching(1)).toThrow(TypeError);
  expect(() => Strings.withAtLeastNumChars(-1)).toThrow(RangeError);
});

test("a builder asks for a description only when its own is asked for", () => {
  let asked = 0;
  const own = new (class extends Characters {
    evaluate = () => true;
    toString = () => `own ${++asked}`;
  })();
  const rule = Strings.startingWith(own).endingWith(own);
  expect([asked, String(rule)]).toEqual([0, "[own 1] [own 2]"]);
});
