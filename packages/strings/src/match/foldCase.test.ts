import { expect, test } from "vitest";
import { differInCase, foldText } from "./foldCase.js";

const everything = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
const hasCase = (character) => /[\p{Cased}\p{CWCF}\p{CWCM}]/iu.test(character);
const cased = everything.filter(hasCase);

test("each pair of cased characters is equal exactly if a RegExp with `iu` says so", () => {
  const all = cased.join("");
  const codes = cased.map((character) => character.codePointAt(0));
  const wrong = codes.filter((a) => {
    const expected = all.match(new RegExp(`\\u{${a.toString(16)}}`, "giu"));
    const found = codes.filter((b) => a === b || differInCase(a, b));
    return String.fromCodePoint(...found) !== expected.join("") || new Set(expected.map(foldText)).size > 1;
  });
  expect(wrong.map((code) => code.toString(16))).toEqual([]);
});

test("no other character changes", () => {
  expect(everything.filter((character) => foldText(character) !== character && !hasCase(character))).toEqual(
    [],
  );
  expect([differInCase(0x40, 0x60), differInCase(0x5b, 0x7b)]).toEqual([false, false]);
});
