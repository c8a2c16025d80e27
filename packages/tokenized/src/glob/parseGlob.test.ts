import { expect, test } from "vitest";
import { faultOf, forAll, TRICKY, textOf } from "../../../../tools/testing/index.js";
import {
  compile,
  compileCapture,
  compileExpression,
  compileList,
  escapePattern,
  globstar,
  patternMap,
} from "../index.js";

test.each([
  ["**/*.{test,spec}.?(c|m)[jt]s?(x)", ["a.test.js", "b/a.spec.mtsx"], ["a.test.xjs", "a.js"]],
  ["{a/b,c{,d}}/e", ["a/b/e", "c/e", "cd/e"], ["a/e"]],
  ["*.(pem|key)", ["a.pem"], ["a.(pem|key)"]],
  ["(auth)/a,b}]", ["(auth)/a,b}]"], ["auth/a,b}]"]],
  ["a(b|c", ["a(b|c"], ["ab"]],
  ["(a/b|c)", ["(a/b|c)"], ["c"]],
  ["*?(x)*", ["a"], ["a/b"]],
  ["{*,a}*/b", ["b", "x/y/b"], []],
  ["{./a,b}", ["a", "./b"], []],
  ["a[!x]b", ["a🦊b", "a\nb"], ["a/b", "axb"]],
  ["*[!x]b", ["ab"], ["a/b"]],
  ["[]a-][[:digit:]]", ["]1", "-2"], ["b1"]],
  ["[{,][(|]", ["{(", ",|"], []],
  ["app/[id]/[[...rest]]", ["app/[id]/[[...rest]]", "app/i/[[...rest]]"], []],
  ["{app,src}/[user-id].tsx", ["src/[user-id].tsx"], ["src/u.tsx"]],
  ["[Dd]ebug/a[id]", ["debug/ai"], ["[Dd]ebug/ai", "debug/a[id]"]],
  ["{a,b}".repeat(10), ["abababbbba", "bbbbbbbbbb"], ["abababbbbc"]],
])("%j matches %j and not %j, alone and in a map", (glob, yes, no) => {
  expect([...yes, ...no].filter(compile(glob, globstar))).toEqual(yes);
  expect([...yes, ...no].filter(patternMap([[glob, 1]], globstar).test)).toEqual(yes);
});

test("ignoring case, a class answers like a RegExp with the flags iu", () => {
  const characters = TRICKY.filter((each) => !/[\\\p{Cs}]/u.test(each));
  forAll(
    textOf([...characters, "a-z", "J-L", "à-ſ"], 3).filter(Boolean),
    (members) => {
      for (const glob of [`x[${members}]`, `x[^${members}]`, `{y,x[${members}]}`]) {
        const texts = characters.map((each) => `X${each}`);
        const regExp = new RegExp(`^${glob.replace(/^\{y,|\}$/g, "")}$`, "iu");
        expect(texts.filter(compile(glob, { ...globstar, ignoreCase: true }))).toEqual(
          texts.filter((text) => regExp.test(text)),
        );
      }
    },
    100,
  );
});

test.each([
  ["a[bc", "unsupported-glob", 1, "never closed"],
  ["[z-a]x", "unsupported-glob", 0, "reversed"],
  ["a[user-id]", "unsupported-glob", 1, "reversed"],
  ["a[b/c]", "unsupported-glob", 1, "use braces"],
  ["[[:word:]]", "unsupported-glob", 0, "POSIX"],
  ["{a,b", "unsupported-glob", 0, "never closed"],
  ["{a}", "unsupported-glob", 0, "comma"],
  ["v{1..3}", "unsupported-glob", 1, "{1,2,3}"],
  ["a@(b|c/d)", "unsupported-glob", 1, "braces"],
  ["+(a|b)", "unsupported-glob", 0, "@(…)"],
  ["a/!(b)", "unsupported-glob", 2, "exclusion"],
  ["{..,a}/b", "dot-token", 1, "An alternative"],
  ["a/{,b}/c", "empty-token", 1, "An alternative"],
  ["{,a}", "empty-pattern", 0, "An alternative"],
  ["@(**|a)", "double-star", 3, "braces"],
  ["**.md", "double-star", 1, '"**/*.md" for any depth, or "*.md" for one folder'],
  ["docs**", "double-star", 5, '"docs*/**" for any depth'],
  ["{a,b}".repeat(11), "too-many-alternatives", 0, "1024 alternatives"],
  [`${"{a,b}".repeat(10)}${"x".repeat(2000)}`, "too-many-alternatives", 0, "1048576 units"],
  [`${"{a,".repeat(300)}${"}".repeat(300)}`, "too-deep", 768, "256"],
])("%#: it is refused with advice", (glob, code, offset, advice) => {
  expect(faultOf(() => compile(glob, globstar))).toMatchObject({
    code,
    offset,
    message: expect.stringContaining(advice),
  });
});

test("a group in an exclusion excludes", () => {
  expect(["a/b.pem", "a/b.txt"].filter(compileList(["**", "!**/*.(pem|key)"], globstar))).toEqual([
    "a/b.txt",
  ]);
});

test.each([
  ["*.@(js|ts) & !b.*", ["a.js", "a.ts"]],
  ["[!a].{js,x|y} | (a.?(j|&)s)", ["a.js", "b.js"]],
  ["(a.js|b.js) & *.(js|ts)", ["a.js", "b.js"]],
  ["!([)a].*)", ["b.js"]],
])("in the expression %j, an operator inside a glob belongs to the glob", (expression, expected) => {
  expect(["a.js", "a.ts", "b.js"].filter(compileExpression(expression, globstar))).toEqual(expected);
});

test.each(["a(b/c|d)", "a(b&c)"])(
  "in the expression %j, an operator in literal parentheses is an error",
  (expression) => {
    expect(faultOf(() => compileExpression(expression, globstar))).toMatchObject({
      code: "operator-in-pattern",
      source: expression,
    });
  },
);

test("classes and groups capture nothing, and the first alternative that matches gives the captures", () => {
  expect(compileCapture("{src,lib}/**/[A-Z]*.?s", globstar)("lib/ui/App.ts")).toEqual(["ui", "pp", "t"]);
  expect(compileCapture("{a*,*b}", globstar)("ab")).toEqual(["b"]);
  expect(faultOf(() => compileCapture("{*.js,a}", globstar)).code).toBe("uneven-captures");
});

test("a map lists a pattern once, and scores its best matching alternative", () => {
  const map = patternMap(
    [
      ["ab.*", 1],
      ["{*,ab,abcde}.c", 2],
      ["[a]b.[c]", 3],
    ],
    globstar,
  );
  expect(
    map
      .set("{*,ab,abcde}.c", 4)
      .all("ab.c")
      .map((hit) => hit.value),
  ).toEqual([1, 4, 3]);
  expect([
    map.best("ab.c").value,
    map.delete("{*,ab,abcde}.c"),
    map.best("ab.c").value,
    map.test("x.c"),
  ]).toEqual([4, true, 1, false]);
});

test("escaped text stays literal inside braces and groups", () => {
  const options = { ...globstar, escape: "\\" };
  forAll(
    textOf("a,}{[]|()@?*!", 4).filter(Boolean),
    (text) => {
      for (const form of ["{x,%}", "@(x|%)"]) {
        const glob = form.replace("%", () => escapePattern(text, options));
        expect(["x", text, "y"].filter(compile(glob, options))).toEqual(["x", text]);
      }
    },
    300,
  );
});
