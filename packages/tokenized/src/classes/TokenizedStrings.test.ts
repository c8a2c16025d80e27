import { expect, test } from "vitest";
import { faultOf } from "../../../../tools/testing/index.js";
import { mqtt, Strings, TokenizedStrings as Tokens } from "../index.js";

const TEXTS = ["", ".", "a", ".a.", "a.b", "a..x.b", "A.x.y.b"];

test.each([
  [Tokens.anyTokens(), TEXTS],
  [Tokens.withAtLeastNumTokens(0, "."), TEXTS],
  [Tokens.withAtLeastNumTokens(3, "."), ["a..x.b", "A.x.y.b"]],
  [Tokens.matchingToken("A*", ".", { ignoreCase: true }), ["a", ".a."]],
  [Tokens.matchingToken(Strings.notEmpty(), "."), ["a", ".a."]],
  [Tokens.startingWithToken("a").endingWithAnyTokens("."), ["a", ".a.", "a.b", "a..x.b"]],
  [
    Tokens.startingWithToken("a").endingWithAtLeastNumTokens(2, ".", { ignoreCase: true }),
    ["a..x.b", "A.x.y.b"],
  ],
  [
    Tokens.startingWithAnyTokens().followedByToken(Strings.matching("x")).endingWithToken("b", "."),
    ["a..x.b"],
  ],
  [
    Tokens.startingWithAtLeastNumTokens(2).followedByAnyTokens().endingWithToken("b", "."),
    ["a..x.b", "A.x.y.b"],
  ],
  [Tokens.startingWithToken("*").followedByAtLeastNumTokens(2).endingWithToken("b", "."), ["A.x.y.b"]],
])("%s selects %j", (rule, expected) => {
  expect(rule).toBeInstanceOf(Strings);
  expect(rule.selectAll([...TEXTS, null])).toEqual(expected);
});

test("a token may be a tokenized rule of its own", () => {
  const rule = Tokens.startingWithToken(Tokens.parse("*.test", ".")).endingWithAnyTokens("/");
  expect(rule.selectAll(["a.test/x.y", "a.b.test/x", "a/b.test"])).toEqual(["a.test/x.y"]);
});

test("wrong arguments are refused", () => {
  expect(() => Tokens.parse("a.b")).toThrow(TypeError);
  expect(() => Tokens.startingWithAtLeastNumTokens(-1)).toThrow(RangeError);
  expect(faultOf(() => Tokens.matchingToken("a.b", "."))).toMatchObject({
    code: "delimiter-in-token",
    offset: 1,
  });
});

test.each([
  ["alone", (inner) => Tokens.matchingToken(inner, ".")],
  ["between gaps", (inner) => Tokens.startingWithAnyTokens().followedByToken(inner).endingWithAnyTokens(".")],
])("a token that is wrapped %s counts towards the limit of depth", (_, wrap) => {
  let rule = Strings.parse("a");
  for (let i = 0; i < 2000; i++) rule = wrap(rule);
  expect([rule.isSatisfiedBy(".a"), rule.isSatisfiedBy("b"), rule.explain("a").satisfied]).toEqual([
    true,
    false,
    true,
  ]);
  expect(() => wrap(rule)).toThrow("over the limit of 2000");
  expect(() => rule.not()).toThrow("over the limit of 2000");
});

test("wrappers and operators may take turns up to the limit", () => {
  let rule = Strings.parse("a");
  for (let i = 0; i < 1000; i++) rule = Tokens.matchingToken(rule.not(), ".");
  expect([rule.isSatisfiedBy("a"), String(rule).length]).toEqual([true, 3001]);
});

test("a dialect is refused", () => {
  expect(() => Tokens.parse("a/#", "/", mqtt)).toThrow(TypeError);
  expect(() => Tokens.parse("a/#", mqtt)).toThrow(TypeError);
});
