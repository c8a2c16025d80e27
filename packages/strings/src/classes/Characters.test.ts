import { expect, test } from "vitest";
import { Characters } from "../index.js";

test.each([
  ["digits", "09", "a٣"],
  ["letters", "aÉ字𐐀", "1_🦊"],
  ["lowerCase", "aé𐐨", "A1字"],
  ["upperCase", "AÉ𐐀", "a1字"],
  ["whitespace", " \n\u00a0\u0085", "a\ufeff"],
])("%s takes %j and not %j", (name, inside, outside) => {
  expect(Characters[name]().selectAll(inside + outside)).toEqual([...inside]);
});

test("a candidate is one character, under a negation too", () => {
  expect(Characters.equalTo("🦊").not().selectAll(["🦊", "🐺", "", "ab", null, 1])).toEqual(["🐺"]);
  expect(() => Characters.equalTo("ab")).toThrow(TypeError);
});

test("a subclass combines like any other", () => {
  class Vowels extends Characters {
    evaluate(character) {
      return "aeiou".includes(character);
    }
  }
  const rule = new Vowels().or(Characters.digits());
  expect([rule.selectAll("ab1"), `${rule}`]).toEqual([["a", "1"], "Vowels | <digit>"]);
});
