import { expect, test, vi } from "vitest";
import { faultOf } from "../../../tools/testing/index.js";
import { StringPattern } from "./index.js";

test("the examples of the originals hold", () => {
  expect(StringPattern.match("Hello World", "H* W*")).toBe(true);
  expect(StringPattern.matchIgnoreCase("StringPattern", "str???pat*")).toBe(true);
  expect(StringPattern.create("*London*Eye#", true, "#").matches("londonEYE8")).toBe(true);
});

test("a star may be empty only in create, unless it is set", () => {
  const pattern = new StringPattern("Fred*");
  expect(pattern.matches("Fred")).toBe(false);
  expect([StringPattern.match("Fred", "Fred*"), StringPattern.matchIgnoreCase("fred", "Fred*")]).toEqual([
    false,
    false,
  ]);
  expect(StringPattern.create("Fred*").matches("Fred")).toBe(true);
  pattern.multiCharWildcardMatchesEmptyString(true);
  expect([pattern.matches("Fred"), pattern.multiCharWildcardMatchesEmptyString()]).toEqual([true, true]);
});

test.each([
  [[], ["a#"]],
  [[true], ["a#", "A#"]],
  [["#"], ["a1"]],
  [
    [true, "#"],
    ["a1", "A1"],
  ],
  [[{ digitWildcard: "#" }], ["a1"]],
])("the arguments %j select %j", (args, expected) => {
  const probes = ["a#", "A#", "a1", "A1"];
  expect(new StringPattern("a#", ...args).select(probes)).toEqual(expected);
  expect(StringPattern.create("a#", ...args).reject(probes)).toEqual(
    probes.filter((each) => !expected.includes(each)),
  );
});

test("setters take effect at the next match, and wildcards can be swapped", () => {
  const pattern = new StringPattern("x");
  pattern.setPattern("A?#*");
  pattern.setIgnoreCase(true);
  pattern.setDigitWildcardChar("#");
  pattern.setMultiCharWildcard("?");
  expect(() => pattern.matches("a")).toThrow(RangeError);
  pattern.setSingleCharWildcard("*");
  expect(pattern.select(["abc1d", "ab1cd"])).toEqual(["abc1d"]);
  expect([pattern.getMultiCharWildcard(), pattern.getSingleCharWildcard()]).toEqual(["?", "*"]);
  expect([pattern.getPattern(), pattern.asString(), `${pattern}`, pattern.getIgnoreCase()]).toEqual([
    "A?#*",
    "A?#*",
    "A?#*",
    true,
  ]);
});

test("hasWildcard honours the settings, and containsWildcard the defaults", () => {
  const patterns = [["a#"], ["a#", "#"], ["~*", { escape: "~" }], ["*", { multiCharWildcard: "%" }]];
  expect(patterns.map((args) => new StringPattern(...args).hasWildcard())).toEqual([
    false,
    true,
    false,
    false,
  ]);
  expect(["a", "a?", "*"].map(StringPattern.containsWildcard)).toEqual([false, true, true]);
  expect(StringPattern.getDefaultMultiCharWildcard() + StringPattern.getDefaultSingleCharWildcard()).toBe(
    "*?",
  );
});

test.each([
  { ignoreCase: true },
  { escape: "~" },
  { digitWildcard: "#" },
  { multiCharWildcard: "%" },
  { singleCharWildcard: "_" },
  { multiCharWildcardMatchesEmptyString: true },
])("%j counts in equality, and survives a copy and JSON", (options) => {
  const pattern = new StringPattern('a"*', options);
  expect(pattern.equals(new StringPattern('a"*'))).toBe(false);
  const append = vi.fn();
  pattern.appendAsJSONString({ append });
  expect(append.mock.calls).toEqual([[JSON.stringify(pattern)]]);
  for (const twin of [pattern.copy(), StringPattern.fromJSON(JSON.parse(JSON.stringify(pattern)))]) {
    expect([twin.equals(pattern), twin.hashCode()]).toEqual([true, pattern.hashCode()]);
    twin.setPattern("b");
    expect(pattern.getPattern()).toBe('a"*');
  }
});

test("a setter that throws changes nothing", () => {
  const pattern = new StringPattern("a", { escape: "~" });
  expect(faultOf(() => pattern.setPattern("b~")).code).toBe("dangling-escape");
  expect(() => pattern.setMultiCharWildcard("ab")).toThrow(TypeError);
  expect(pattern.matches("a")).toBe(true);
});
