import fc from "fast-check";
import { expect, test } from "vitest";
import {
  allTexts,
  expectExactLint,
  expectExactLists,
  slowCodeowners,
  slowDialect,
  slowGitignore,
  slowList,
} from "../../../tools/testing/index.js";
import * as tokenized from "./index.js";

const { codeowners, gitignore, globstar, lintRules, mqtt } = tokenized;

const pathsOf = (names, depth) =>
  allTexts(
    names.map((name) => `${name}/`),
    depth,
  )
    .slice(1)
    .map((path) => path.slice(0, -1));
const joined = (...parts) =>
  fc.tuple(...parts.map((each) => fc.constantFrom(...each))).map((all) => all.join(""));
const GIT_PATTERNS = [...pathsOf(["a", "b", "*", "a*"], 2), "a/**", "**/b/**", "**/a/b", "a/**/b", "?"];
const FILES = pathsOf(["a", "b", "ax", "x", "xx"], 4);

test("the analysis of a .gitignore agrees with trying every short path", () => {
  const line = joined(["", "", "!"], ["", "/"], GIT_PATTERNS, ["", "", "/"]);
  const texts = FILES.flatMap((file) => [file, `${file}/`]);
  expectExactLists(tokenized, { options: gitignore, isOrdered: true, line, read: slowGitignore, texts });
});

test("the analysis of a CODEOWNERS file agrees with trying every short path", () => {
  const line = joined(
    ["", "/"],
    GIT_PATTERNS,
    ["", "", "/"],
    ["", " @one", " @two", " @two @ONE", " @one @two"],
  );
  expectExactLists(tokenized, {
    options: codeowners,
    isOrdered: true,
    line,
    read: slowCodeowners,
    texts: FILES,
  });
});

/** The slow matcher knows no classes and no braces, so each segment is also given as the plain ones that it stands for. */
const GLOB_SEGMENTS = {
  a: ["a"],
  "*": ["*"],
  "**": ["**"],
  "[a-b]": ["a", "b"],
  "[!a]": ["b", "x"],
  "{a,b/a}": ["a", "b/a"],
};
const GLOBS = Object.entries(GLOB_SEGMENTS).flatMap(([first, heads]) => [
  [first, heads],
  ...Object.entries(GLOB_SEGMENTS).map(([last, tails]) => [
    `${first}/${last}`,
    heads.flatMap((head) => tails.map((tail) => `${head}/${tail}`)),
  ]),
]);
const plainGlobs = new Map(GLOBS);
const slowGlob = (glob, path) => plainGlobs.get(glob).some((plain) => slowDialect("globstar", plain, path));
const GLOB_PATHS = [
  ...pathsOf(["a", "b", "x", "xx"], 4),
  ...pathsOf(["a", "b", "x"], 3).flatMap((path) => [`/${path}`, `${path}/`]),
  "/",
];

test.each([false, true])(
  "the analysis of globs agrees with trying every short path (ordered: %s)",
  (ordered) => {
    const line = joined(["", "", "!"], [...plainGlobs.keys()]);
    // An example may use any character for `[!a]`, and the slow matcher knows only these.
    const read = slowList((glob, path) => slowGlob(glob, path.replace(/[^abx/]/g, "x")), ordered);
    expectExactLists(tokenized, {
      options: { ...globstar, ordered },
      isOrdered: ordered,
      line,
      read,
      texts: GLOB_PATHS,
    });
  },
);

test("the lint of globs and of MQTT filters agrees with trying every short text", () => {
  expectExactLint((rules) => lintRules(rules, globstar), [...plainGlobs.keys()], GLOB_PATHS, slowGlob);
  const filters = [...pathsOf(["a", "$", "+", ""], 2), "#", "+/#", "$/#", "/#"].filter(Boolean);
  const matches = (filter, topic) => slowDialect("mqtt", filter, topic);
  expectExactLint((rules) => lintRules(rules, mqtt), filters, allTexts("a$x/", 4), matches);
});

test("a workflow's path filter can bring a file back", () => {
  const before = ["**", "!.github/**"];
  const after = [...before, ".github/workflows/ci.yml"];
  const options = { ...globstar, ordered: true };
  expect(tokenized.diffRules(before, after, options).map((change) => change.example)).toEqual([after[2]]);
  expect(lintRules(after, options)).toEqual([]);
});

test("inside a folder that is freed, two unchanged lines form a pair", () => {
  const before = ["/out/", "!*.c"];
  const changes = tokenized.diffRules(before, [...before, "!/out/"], gitignore);
  expect(changes.map((change) => [change.before.rule, change.after?.rule])).toEqual([
    ["/out/", undefined],
    ["/out/", "!*.c"],
    ["/out/", "!/out/"],
  ]);
});

const pairsOf = (make) => Array.from({ length: 100 }, (_, i) => make(i)).flat();
/** A tenth of the default, so that these stay quick. */
const QUICK = { ...gitignore, maxSteps: 1_000_000 };

test("an allow list with many exceptions is not too hard", () => {
  const lines = ["*", "!*/", ...pairsOf((i) => [`!*.e${i}x`, `!/d${i}/**`])];
  expect(tokenized.diffRules(lines, [...lines, "!*.png"], QUICK)).toMatchObject([
    { after: { rule: "!*.png" } },
  ]);
  expect(tokenized.compareRules(lines, [...lines, "!*.png"], QUICK).relation).toBe("superset");
});

test.each([1, 199])("100 folders with placeholders are not too hard without line %i", (index) => {
  const lines = pairsOf((i) => [`**/log${i}s/**`, `!**/log${i}s/.gitkeep`]);
  const fewer = lines.toSpliced(index, 1);
  expect(tokenized.diffRules(lines, fewer, gitignore)).toMatchObject([{ before: { index } }]);
  expect(tokenized.compareRules(lines, fewer, QUICK).relation).toBe("subset");
});

test("exceptions for whole subtrees do not multiply", () => {
  const units = ["", "_Reader", "_Writer", "_SharedBase", "_AddressTable"].map(
    (name) => `!**/Units/NET_IO${name}/**`,
  );
  const last = ["!**/[Ww]ebsite/[Vv]iews/[Pp]ackages/*", "**/App_Data/cache/", "!**/website/Data/packages"];
  const lines = ["/*", "!/.gitignore", "!/*.xml", "*.xml", ...units, ...last];
  expect(tokenized.lintRules(lines, gitignore).map(({ index }) => index)).toEqual([2, 11]);
});

test("a shortlist serves only the questions that ban what it left out", () => {
  const docs = Array.from({ length: 40 }, (_, i) => `**/doc${i}.md`);
  const { both } = tokenized.compareRules(["pkg0/**", "!**/*.md", "z/**"], docs, {
    ...globstar,
    ordered: true,
  });
  expect(both.map(({ rule }) => rule)).toEqual(["z/**"]);
});
