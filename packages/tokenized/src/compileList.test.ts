import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll, textOf } from "../../../tools/testing/index.js";
import { compile, compileDecision, compileList, globstar, mqtt } from "./index.js";

test.each([
  [{ delimiter: "." }, ["a", "B", "ß", "*"], "aAbßẞ.."],
  [{ delimiter: "x" }, ["a", "X", "*"], "aAxX"],
  [{ delimiter: "::" }, ["a", ":b", "*"], ["a", "b", ":", "::"]],
  [mqtt, ["a", "", "$", "+"], "aA/$+"],
  [globstar, ["a", "B", "{a,b}", "*"], ["a", "b", "/", "./"]],
])("%#: in a list of any length, the right rule decides", (dialect, names, letters) => {
  const pattern = fc
    .array(fc.constantFrom(...names), { minLength: 1, maxLength: 2 })
    .map((all) => all.join(dialect.delimiter))
    .filter(Boolean);
  const rule = fc.tuple(fc.constantFrom("", "!"), pattern).map((parts) => parts.join(""));
  // These lengths lie on both sides of the short list and of the table of literal rules.
  const padding = fc
    .oneof({ arbitrary: fc.constantFrom(1, 5), weight: 11 }, { arbitrary: fc.constant(32_770), weight: 1 })
    .map((length) => Array.from({ length }, (_, i) => `p${i}`));
  const texts = fc.array(textOf(letters, 4), { minLength: 40, maxLength: 40 });

  forAll(
    fc.tuple(padding, fc.array(rule, { maxLength: 6 }), texts, fc.boolean(), fc.boolean()),
    ([others, rules, candidates, ignoreCase, ordered]) => {
      const options = { ...dialect, ignoreCase };
      const expected = candidates.map((text) => {
        const hits = rules.filter((each) => compile(each.replace(/^!/, ""), options)(text));
        return ordered ? hits.at(-1) : (hits.find((each) => each[0] === "!") ?? hits[0]);
      });
      const [decide, passes] = [compileDecision, compileList].map((each) =>
        each([...others, ...rules], { ...options, ordered }),
      );
      expect(candidates.map((text) => decide(text)?.rule)).toEqual(expected);
      expect(candidates.map(passes)).toEqual(expected.map((each) => each !== undefined && each[0] !== "!"));
    },
    60,
  );
});
