import { expect, test } from "vitest";
import { differInCase, foldText } from "./foldCase.js";
import { LiteralRun } from "./LiteralRun.js";

const everything = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
const hasCase = (character) => /[\p{Cased}\p{CWCF}\p{CWCM}]/iu.test(character);
const cased = everything.filter(hasCase);

test("each pair of cased characters is equal exactly if a RegExp with `iu` says so", () => {
  const all = cased.join("");
  const wrong = cased.filter((a) => {
    const expected = all.match(new RegExp(a, "giu"));
    const run = new LiteralRun(a, true);
    const found = cased.filter((b) => run.atStart(b, 0, b.length) === b.length);
    return found.join("") !== expected.join("") || new Set(expected.map(foldText)).size > 1;
  });
  expect(wrong).toEqual([]);
});

test("no other character changes", () => {
  expect(everything.filter((character) => foldText(character) !== character && !hasCase(character))).toEqual(
    [],
  );
  expect([differInCase(0x40, 0x60, "`", 0), differInCase(0x5b, 0x7b, "{", 0)]).toEqual([false, false]);
});
