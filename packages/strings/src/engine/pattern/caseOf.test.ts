import { expect, test } from "vitest";
import { caseOf, differs } from "./caseOf.js";
import { caseVariants } from "./caseVariants.js";
import { foldText } from "./foldText.js";

const everything = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
const hasCase = (character) => /[\p{Cased}\p{CWCF}\p{CWCM}]/iu.test(character);
const cased = everything.filter(hasCase);
const codeOf = (character) => character.codePointAt(0);

test("each pair of cased characters is equal exactly if a RegExp with `iu` says so", () => {
  const all = cased.join("");
  const codes = cased.map(codeOf);
  const folds = cased.map(foldText);
  const wrong = cased.filter((a, i) => {
    const expected = all.match(new RegExp(a, "giu")).join("");
    const same = cased.filter((_, k) => !differs(codes[i], codes[k], true)).join("");
    const variants = String.fromCodePoint(...(caseVariants().get(codes[i]) ?? [codes[i]]));
    return (
      same !== expected ||
      variants !== expected ||
      cased.filter((_, k) => folds[k] === folds[i]).join("") !== expected
    );
  });
  expect(wrong).toEqual([]);
});

test("no other character changes, or folds as a cased one does", () => {
  const others = everything.filter((character) => !hasCase(character));
  expect(others.filter((character) => caseOf(codeOf(character)) !== character)).toEqual([]);
  const folds = new Set(cased.map((character) => foldText(character)));
  expect(others.filter((character) => folds.has(foldText(character)))).toEqual([]);
  expect([differs(0x40, 0x60, true), differs(0x5b, 0x7b, true)]).toEqual([true, true]);
});

test("a letter that folds to two is not equal to those two", () => {
  expect(new Set(["ß", "ẞ", "ss", "ſS", "ı", ""].map(foldText)).size).toBe(4);
});
