import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  allTexts,
  expectAgreement,
  expectMapLikeLoop,
  expectOnlyParseErrors,
  faultOf,
  forAll,
  slowDialect,
  textOf,
} from "../../../../tools/testing/index.js";
import {
  amqp,
  compile,
  compileCapture,
  compileExplanation,
  compileExpression,
  compileList,
  escapePattern,
  globstar,
  mqtt,
  nats,
  patternMap,
} from "../index.js";

/** Inside a segment of a glob, several stars count as one. */
const withSingleStars = (glob) =>
  glob.replace(/[^/]+/g, (name) => (name === "**" ? name : name.replace(/\*+/g, "*")));

describe.each([
  ["mqtt", mqtt, "a$/+#", "a$/"],
  ["amqp", amqp, "a.*#", "ab."],
  ["nats", nats, "a.*>", "ab."],
  ["globstar", globstar, ["a", ".", "/", "*", "**", "?"], "a./"],
])("%s", (name, dialect, symbols, letters) => {
  const patterns = [...new Set(allTexts(symbols, 5))].filter(
    (pattern) => !faultOf(() => compile(pattern, dialect)),
  );
  const texts = allTexts(letters, name === "globstar" ? 4 : 5);
  const slow = (pattern, text) =>
    slowDialect(name, name === "globstar" ? withSingleStars(pattern) : pattern, text);

  test("every short pattern matches and captures as the slow matcher does", () => {
    expectAgreement(
      patterns,
      texts,
      (pattern) => compile(pattern, dialect),
      (pattern, text) => !!slow(pattern, text),
    );
    expectAgreement(patterns, texts, (pattern) => compileCapture(pattern, dialect), slow);
  });

  test("a map answers like a loop after any updates", () => {
    expectMapLikeLoop(() => patternMap([], dialect), fc.constantFrom(...patterns), textOf(letters, 6), slow);
  });

  test("any text parses, or is refused with a position", () => {
    expectOnlyParseErrors(textOf([...symbols, ..."~{,}[]-(|)@!+\\", "$share/"]), (text) =>
      compile(text, { ...dialect, escape: "~" }),
    );
  });

  test("an escaped token matches itself alone, in a pattern and in an expression", () => {
    const options = { ...dialect, escape: "\\", ...(name === "globstar" && { windows: false }) };
    forAll(textOf([..."a*?+#>{,}[](!@\\ |", "$share"], 3).filter(Boolean), (token) => {
      if ({ mqtt: ["+", "#"], nats: ["*", ">"] }[name]?.includes(token))
        return expect(() => escapePattern(token, options)).toThrow(RangeError);
      const pattern = [escapePattern(token, options), "g", "x"].join(dialect.delimiter);
      const [own, other] = [token, "b"].map((first) => [first, "g", "x"].join(dialect.delimiter));
      for (const compiler of [compile, compileExpression])
        expect([own, other, "x"].filter(compiler(pattern, options))).toEqual([own]);
    });
  });

  test("it is frozen, keeps its delimiter, and does not survive JSON in silence", () => {
    expect(Object.isFrozen(dialect)).toBe(true);
    expect(() => compile("a", { ...dialect, delimiter: ":" })).toThrow(RangeError);
    expect(() => compile("a", JSON.parse(JSON.stringify(dialect)))).toThrow(TypeError);
  });
});

test.each([
  [globstar, "./lib/*.js", ["lib/a.js"], []],
  [globstar, "lib/*.js", ["./lib/a.js"], ["/lib/a.js"]],
  [globstar, "/admin/**", ["/admin", "/admin/", "/admin/x"], ["admin/x"]],
  [globstar, "photo (1).jpg", ["photo (1).jpg"], []],
  [mqtt, "a/b", [], ["/a/b/"]],
  [mqtt, "sport/#", ["sport", "sport/a"], []],
  [mqtt, "$share/g/+/x", ["a/x"], ["$SYS/x", "$share/g/a/x"]],
  [{ ...amqp, ignoreCase: true }, "A.#", ["a.b"], ["b"]],
])("%#: %j", (dialect, pattern, yes, no) => {
  expect([...yes, ...no].filter(compile(pattern, dialect))).toEqual(yes);
});

test("an invalid candidate matches nothing, even under !", () => {
  const isAllowed = compileList(["/api/**", "!/api/admin/**"], globstar);
  expect(["/api/x", "/api//admin/x", "/api/x/../admin"].filter(isAllowed)).toEqual(["/api/x"]);
  expect(["a", "a..b", ""].filter(compileExpression("!c", nats))).toEqual(["a"]);
  expect(compileExplanation("!c", nats)("a..b")).toMatchObject({
    satisfied: false,
    children: [{ satisfied: false }],
  });
});

test.each([
  [mqtt, "a/#/b", "misplaced-wildcard", 2],
  [mqtt, "a/b+", "misplaced-wildcard", 3],
  [mqtt, "$share/g", "bad-share", 0],
  [mqtt, "$share//a", "bad-share", 0],
  [nats, "a..b", "empty-token", 2],
  [nats, ">.a", "misplaced-wildcard", 0],
  [globstar, "a/+(b", "unsupported-glob", 2],
  [nats, "orders.* workers", "white-space", 8],
  [globstar, "src\\*.ts", "unsupported-glob", 3],
  [globstar, "!a", "unsupported-glob", 0],
  [globstar, "a/../b", "dot-token", 2],
  [globstar, "a//b", "empty-token", 1],
  [globstar, "**a", "double-star", 1],
])("%#: %j is refused as %s at %i", (dialect, source, code, offset) => {
  expect(faultOf(() => compile(source, dialect))).toMatchObject({ code, source, offset });
});

test.each([
  [
    mqtt,
    ["sensors/#", "!sensors/secret"],
    "sensors/a sensors/a+ sensors/#a",
    "sensors/# sensors/+ sensors/+/a",
  ],
  [nats, ["a.>", "!a.secret"], "a.b a.b*", "a.> a.* a.*.b"],
])("%#: a filter is not a topic", (dialect, rules, yes, no) => {
  const texts = `${yes} ${no}`.split(" ");
  for (const matches of [
    compileList(rules, dialect),
    compile(rules[0], dialect),
    patternMap([[rules[0], 1]], dialect).test,
  ])
    expect(texts.filter(matches)).toEqual(yes.split(" "));
});
