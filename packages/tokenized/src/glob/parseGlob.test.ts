import { expect, test } from "vitest";
import { faultOf, forAll, TRICKY, textOf } from "../../../../tools/testing/index.js";
import {
  compile,
  compileCapture,
  compileExpression,
  compileList,
  diffRules,
  escapePattern,
  globstar,
  lintRules,
  patternMap,
} from "../index.js";

import { readingsOf } from "./AmbiguousGlob.js";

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
  ["**/?(*.)+(spec|test).[jt]s?(x)", ["test.js", "a/b.spec.tsx", "b.testspec.js"], ["attest.js", "a.ts"]],
  ["**/[.]**", [".a", "a/.b"], ["a", ".a/b"]],
  ["**/**.test.ts", ["a.test.ts", "a/b/c.test.ts"], ["a.ts"]],
  ["a/@(x|)**", ["a/b"], ["a", "a/b/c"]],
  ["!(*.spec).js", ["a.js", ".js"], ["a.spec.js"]],
  ["*.*(md|mdx)", ["a.md", "a.", "a.mdmdx"], ["a.m"]],
  ["a/!(b)", ["a/bb"], ["a/", "a/b", "a/c/d"]],
  ["Copy (1).txt", ["Copy (1).txt"], ["Copy 1.txt"]],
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
  ["+(a|!(b))", "unsupported-glob", 4, "exclusion"],
  ["!(*.{js,ts})", "unsupported-glob", 4, "put | between"],
  ["+(a/b)", "unsupported-glob", 0, "not closed"],
  [
    "src/**/*.(test).ts",
    "unsupported-glob",
    9,
    '"src/**/*.@(test).ts" for a group, or "src/**/*.[(]test[)].ts"',
  ],
  ["*.{js, ts, md}", "unsupported-glob", 6, '"*.{js,ts,md}" without the space, or "*.{js,[ ]ts,[ ]md}"'],
  ["*(a)(b)/?(c)(d)", "unsupported-glob", 4, "@(…) for a group"],
  ["(**/*.md)", "double-star", 2, "parentheses"],
  ["{..,a}/b", "dot-token", 1, "An alternative"],
  ["a/{,b}/c", "empty-token", 1, "An alternative"],
  ["{,a}", "empty-pattern", 0, "An alternative"],
  ["@(**|a)", "double-star", 3, "braces"],
  ["**.md", "double-star", 1, '"**/*.md" for any depth, or "*.md" for one folder'],
  ["docs/**.md", "double-star", 6, '"docs/**/*.md" for any depth'],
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
  ["./!(b|c).+(j|s|&) & !(x | y)", ["a.js"]],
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

test.each([
  ["src//a/*.ts", "src/a/*.ts"],
  ["a/./b", "a/b"],
  ["*.{js,ts", "*.{js,ts}"],
  ["*.@(js|ts", "*.@(js|ts)"],
  ["*.{ts}", "*.ts"],
  ["src\\**\\*.ts", "src/**/*.ts"],
  ["(**/*.md)", "**/*.md"],
  ["https://a/*", undefined],
  ["*.{test,spec.js", undefined],
  ["{name}/*", undefined],
  ["a\\*b", undefined],
  ["app\\[id\\]", undefined],
  ["a//{b", undefined],
])("the fix for %j is %j", (glob, fix) => {
  expect(faultOf(() => compile(glob, globstar)).fix).toBe(fix);
});

test("the readings of an ambiguous glob are whole rules or expressions", () => {
  const readings = (call) => readingsOf(faultOf(call)).map(({ source }) => source);
  expect(readings(() => compileExpression("a | **.md & b", globstar))).toEqual([
    "a | **/*.md & b",
    "a | *.md & b",
  ]);
  expect(readings(() => compileList(["**", "!(a|b)"], globstar))).toEqual(["./!(a|b)", "!./(a|b)"]);
  expect(readings(() => compile("[", globstar))).toEqual([]);
});

test("captures and reviews refuse a repeated or negated group, and name it", () => {
  const calls = [
    () => compileCapture("a.!(js)", globstar),
    () => lintRules(["a", "a.!(js)"], globstar),
    () => diffRules(["a"], ["a.!(js)"], globstar),
  ];
  for (const call of calls)
    expect(faultOf(call)).toMatchObject({ code: "unsupported-glob", source: "a.!(js)", offset: 2 });
});

test("the alternatives of one list or expression have a limit", () => {
  const globs = Array.from({ length: 65 }, (_, i) => `p${i}/${"{a,b,c,d}".repeat(5)}`);
  expect(faultOf(() => compileList(globs, globstar))).toMatchObject({
    code: "too-many-alternatives",
    source: globs[64],
  });
  expect(faultOf(() => compileExpression(globs.join("|"), globstar)).code).toBe("too-many-alternatives");
});
