import fc from "fast-check";
import { expect, test } from "vitest";
import { allTexts, forAll } from "../../../../tools/testing/index.js";
import { compile, compilePruner, globstar, patternMap } from "../index.js";

/** A piece of a glob, with the plain definition of what it matches. */
const leaf = (glob, matches) => ({ glob, matches });
const cuts = (text) => Array.from({ length: text.length + 1 }, (_, i) => [text.slice(0, i), text.slice(i)]);
const row = ([first, ...rest]) =>
  first
    ? leaf(first.glob + row(rest).glob, (text) =>
        cuts(text).some(([a, b]) => first.matches(a) && row(rest).matches(b)),
      )
    : leaf("", (text) => !text.length);

function group([sign, choices]) {
  const one = (text) => choices.some((choice) => choice.matches(text));
  const many = (text) => one(text) || cuts(text).some(([a, b]) => a.length && b.length && one(a) && many(b));
  const matches = {
    "@": one,
    "?": (text) => !text.length || one(text),
    "+": many,
    "*": (text) => !text.length || many(text),
    "!": (text) => !one(text),
  }[sign];
  return leaf(`${sign}(${choices.map((choice) => choice.glob).join("|")})`, matches);
}

const atom = fc.constantFrom(
  ...["a", "🦊"].map((letter) => leaf(letter, (text) => text.join("") === letter)),
  leaf("?", (text) => text.length === 1),
  leaf("[!a]", (text) => text.length === 1 && text[0] !== "a"),
  leaf("*", () => true),
);
const rowOf = (piece) =>
  fc
    .array(piece, { maxLength: 3 })
    .map(row)
    .filter(({ glob }) => !glob.includes("**"));
const groupOf = (signs, piece) =>
  fc.tuple(fc.constantFrom(...signs), fc.array(rowOf(piece), { minLength: 1, maxLength: 2 })).map(group);
const segment = rowOf(fc.oneof(atom, groupOf("@?+*!", fc.oneof(atom, atom, groupOf("@?+*", atom)))));

test("extended globs match as their definition says, alone and in a map", () => {
  const names = allTexts(["a", "b", "🦊"], 3).slice(1);
  const paths = names.map((name) => `d/${name}`);
  forAll(
    fc.tuple(segment, segment),
    ([{ glob, matches }, other]) => {
      const expected = paths.filter((_, i) => matches([...names[i]]));
      const map = patternMap(
        [glob, other.glob].map((each) => [`d/${each}`, 1]),
        globstar,
      );
      expect(paths.filter(compile(`d/${glob}`, globstar))).toEqual(expected);
      expect(paths.filter((path) => map.first(path)?.pattern === `d/${glob}`)).toEqual(expected);
    },
    500,
  );
});

test("case is ignored inside a group, also outside ASCII", () => {
  expect(["a𐐨", "a\udc28", "𐐨"].filter(compile("a+(?)", globstar))).toEqual(["a𐐨", "a\udc28"]);
  expect(["𐐨", "\udc28"].filter(compile("*+(\udc28)", globstar))).toEqual(["\udc28"]);
  expect(["Éé𐐨", "e"].filter(compile("+(é|𐐀)", { ...globstar, ignoreCase: true }))).toEqual(["Éé𐐨"]);
});

test("answers stay right when the cache of states overflows", () => {
  // The automaton must remember the last 14 characters, which takes more states than it keeps.
  const matches = compile(`!(*a${"?".repeat(13)})`, globstar);
  const noise = Array.from({ length: 3000 }, (_, i) => (i * i).toString(2))
    .join("")
    .replaceAll("1", "a");
  expect([`${noise}a${"0".repeat(13)}`, `${noise}0${"a".repeat(13)}`].map(matches)).toEqual([false, true]);
});

test("nothing backtracks", () => {
  const text = `${"a".repeat(100_000)}b`;
  expect(["+(+(a|aa)*(*a))+(c)*b", "*!(*a?)+(a)b"].map((glob) => compile(glob, globstar)(text))).toEqual([
    false,
    true,
  ]);
});

test("best counts a group as a star, and the pruner reads it", () => {
  expect(
    patternMap(
      [
        ["+(ab)", 1],
        ["a*", 2],
      ],
      globstar,
    ).best("ab").value,
  ).toBe(2);
  const canSkip = compilePruner(["./!(node_modules)/**"], globstar);
  expect(["src", "node_modules"].filter(canSkip)).toEqual(["node_modules"]);
});
