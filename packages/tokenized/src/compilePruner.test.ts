import fc from "fast-check";
import { expect, test } from "vitest";
import { allTexts, forAll } from "../../../tools/testing/index.js";
import { compileList, compilePruner, globstar, mqtt } from "./index.js";

test("it never skips a folder with a match, and without exclusions it skips every other", () => {
  const glob = fc
    .array(fc.constantFrom("a", "b", "*", "**", "{a,b/a}", "[!a]"), { minLength: 1, maxLength: 2 })
    .map((all) => all.join("/"));
  const rule = fc.tuple(fc.constantFrom("", "!"), glob).map((parts) => parts.join(""));
  const paths = allTexts(["a/", "b/", "x/"], 5)
    .slice(1)
    .map((path) => path.slice(0, -1));
  const folders = paths.filter((path) => path.length <= 3);
  const check = ([first, others, ordered]) => {
    const [rules, options] = [[first, ...others], { ...globstar, ordered }];
    const passing = paths.filter(compileList(rules, options));
    const empty = folders.filter((folder) => !passing.some((path) => path.startsWith(`${folder}/`)));
    const skipped = folders.filter(compilePruner(rules, options));
    expect(empty).toEqual(
      others.some((each) => each.startsWith("!")) ? expect.arrayContaining(skipped) : skipped,
    );
  };
  forAll(fc.tuple(glob, fc.array(rule, { maxLength: 3 }), fc.boolean()), check, 300);
});

const FOLDERS = [
  "",
  ".",
  "/",
  "src",
  "src/",
  "./src/ui",
  "src/../x",
  "src/node_modules/",
  "src/gen",
  "src/gen/x",
  "docs",
  "docs/api",
  null,
];

test.each([
  [["src/**/*.ts", "docs/*/", "!**/node_modules/**"], false, ["src/node_modules/", "docs/api"]],
  [["**", "!src/gen/**", "src/gen/keep.js"], true, ["src/gen/x"]],
  [["**", "!src/gen/**", "src/gen/keep.js"], false, ["src/gen", "src/gen/x"]],
])("%j (ordered: %s) skips %j", (rules, ordered, skipped) => {
  expect(FOLDERS.filter(compilePruner(rules, { ...globstar, ordered }))).toEqual(skipped);
});

test("it works for topics and for dotted names", () => {
  expect(["home", "work", "$SYS"].filter(compilePruner(["+/temp", "!work/#"], mqtt))).toEqual([
    "work",
    "$SYS",
  ]);
  expect(
    [".", "app", "app.db.x", "net"].filter(compilePruner(["app..*", "!app.db..*"], { delimiter: "." })),
  ).toEqual(["app.db.x", "net"]);
});
