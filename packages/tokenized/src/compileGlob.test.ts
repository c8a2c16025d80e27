import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, TRICKY, textOf } from "../../../tools/testing/index.js";
import { compile, compileGlob, compileList, globstar } from "./index.js";

const LETTERS = TRICKY.filter((each) => !/[\s\\\p{Cs}]/u.test(each));

test("braces match as a RegExp does: outside ASCII, ignoring case, and past 32 alternatives", () => {
  const word = textOf([...LETTERS, "😀"], 3).filter(Boolean);
  const shape = fc.constantFrom("%", "%*", "*%", "%/*", "*%*");
  const alternatives = fc.oneof(
    ...[1, 3, 70].map((maxLength) =>
      fc.array(fc.tuple(word, shape), { minLength: 1, maxLength, size: "max" }),
    ),
  );
  forAll(
    fc.tuple(alternatives, fc.boolean()),
    ([pairs, ignoreCase]) => {
      const globs = pairs.map(([text, form]) => form.replace("%", () => text));
      const regExp = new RegExp(
        `^(${globs.join("|").replaceAll("$", "\\$").replaceAll("*", "[^/]*")})$`,
        ignoreCase ? "iu" : "u",
      );
      const paths = globs
        .map((glob) => glob.replaceAll("*", "x"))
        .flatMap((path) => [path, path.toLowerCase(), path.toUpperCase()]);
      const braces = globs.length > 1 ? `{${globs}}` : globs[0];
      const expected = paths.filter((path) => regExp.test(path));
      expect(paths.filter(compile(braces, { ...globstar, ignoreCase }))).toEqual(expected);
      expect(paths.filter(compileGlob(globs, { ignoreCase }))).toEqual(expected);
    },
    400,
  );
});

test("a list answers as compileList does, whether that uses its index or not", () => {
  const name = fc.constantFrom("a", "b", "*", "**", "*.{js,ts}", "[!a]", "+(a)");
  const glob = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join("/"));
  const rule = fc.tuple(fc.constantFrom("", "!"), glob).map((parts) => parts.join(""));
  const paths = ["a", "a/", "./b", "aa/b.js", "a/b/c.ts", "b/../a", "", null];
  forAll(
    fc.tuple(glob, fc.array(rule, { maxLength: 12, size: "max" })),
    ([first, rest]) =>
      expect(paths.filter(compileGlob([first, ...rest]))).toEqual(
        paths.filter(compileList([first, ...rest], globstar)),
      ),
    300,
  );
});

test.each([
  [["**"], "a ./b", ".env a/.git/b"],
  [["**", ".github/**", "**/.env*"], ".github/a a/.env.local", ".github/.b .a/.env"],
  [["**/.*/**", "!**/secret/**"], ".a/b", ".a/secret/b"],
  [["[.]a", "?b", "*(.)c"], "c", ".a .b .c"],
])("with dot: false, %j takes %s and not %s", (globs, yes, no) => {
  expect(`${yes} ${no}`.split(" ").filter(compileGlob(globs, { dot: false }))).toEqual(yes.split(" "));
});

test("it refuses what compileList refuses", () => {
  expect(() => compileGlob(["!a"])).toThrow(/start it with "\*\*"/);
  expect(() => compileGlob("a", { nocase: true })).toThrow(TypeError);
  expect(compileGlob([])("a")).toBe(false);
});
