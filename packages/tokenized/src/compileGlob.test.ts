import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf, forAll, TRICKY, textOf } from "../../../tools/testing/index.js";
import { compile, compileDecision, compileExpression, compileGlob, compileList, globstar } from "./index.js";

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

test.each([
  [() => compileGlob(["**", "!**/dist/"]), "!**/dist/**"],
  [() => compileList(["**", "!{dist/,a}"], globstar), undefined],
  [() => compileExpression("** & ! **/dist/", globstar), "** & ! **/dist/**"],
])("an excluded glob that ends in / is refused (%#)", (call, fix) => {
  const { code, fix: given } = faultOf(call);
  expect([code, given]).toEqual(["trailing-delimiter", fix]);
});

test.each([
  compileGlob,
  (globs, options) => compileList(globs, { ...globstar, ...options }),
  (globs, options) => compileDecision(globs, { ...globstar, ordered: true, ...options }),
])("an absolute path does not slip past a relative exclusion (%#)", (compileAny) => {
  const passes = (globs, path, windows = false) => {
    const result = compileAny(globs, { windows })(path);
    return result?.passes ?? !!result;
  };
  expect(() => passes(["**", "!secret/**"], "/repo/secret/k")).toThrow(/relative/);
  expect(() => passes(["**", "!secret/**"], "C:\\repo\\secret\\k", true)).toThrow(RangeError);
  expect(() => passes(["**", "!secret/**"], "\\\\host\\secret\\k", true)).toThrow(RangeError);
  expect([
    passes(["**", "!{**/a,./**/b}"], "/repo/k"),
    passes(["{a,/repo}/**", "!a/b"], "/repo/k"),
    passes(["C:/**", "!a/b"], "C:\\k", true),
    passes(["src/**", "!src/a"], "/repo/k"),
  ]).toEqual([true, true, true, false]);
});

test("a folder at any depth is a whole segment of a valid path", () => {
  const name = textOf(["a", "B", "ſ", "s", ".", "$", "🦊"], 2).filter((each) => !/^\.*$/.test(each));
  const path = fc.array(fc.oneof(name, name, name, fc.constantFrom("", ".", "..")), { maxLength: 4 });
  forAll(
    fc.tuple(fc.array(name, { minLength: 1, maxLength: 3 }), path, fc.boolean()),
    ([names, segments, ignoreCase]) => {
      const [globs, text] = [names.map((each) => `**/${each}/**`), segments.join("/")];
      const byTrie = compileDecision(globs, { ...globstar, ignoreCase })(text);
      expect(compileGlob([...globs, "x/*"], { ignoreCase })(text)).toBe(!!byTrie);
    },
  );
});
