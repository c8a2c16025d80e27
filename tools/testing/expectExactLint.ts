import fc from "fast-check";
import { expect } from "vitest";
import { forAll } from "./assertions.js";

/**
 * Checks `lintRules` on lists without an order against the definition of each finding, by trying every text with a slow
 * matcher. The texts must be long enough to tell any two of the patterns apart, and to show any overlap.
 */
export function expectExactLint(
  lintRules: (rules: string[]) => unknown[],
  patterns: string[],
  texts: string[],
  matches: (pattern: string, text: string) => unknown,
): void {
  const matched = new Map(
    patterns.map((pattern) => [pattern, new Set(texts.filter((text) => matches(pattern, text)))]),
  );
  const rule = fc
    .tuple(fc.constantFrom("", "", "!"), fc.constantFrom(...patterns))
    .map((parts) => parts.join(""));

  const check = (rules: string[]) => {
    const places = [...rules.keys()];
    const excludes = (i: number) => rules[i].startsWith("!");
    const sets = rules.map((each) => matched.get(each.replace(/^!/, "")) as Set<string>);
    const covers = (j: number, i: number) => [...sets[i]].every((text) => sets[j].has(text));
    const meets = (j: number, i: number) => [...sets[i]].some((text) => sets[j].has(text));
    const expected = rules.flatMap((each, index): object | [] => {
      const shadow = places.find(
        (j) => excludes(j) === excludes(index) && covers(j, index) && (j < index || !covers(index, j)),
      );
      if (shadow !== undefined) return { kind: "shadowed", index, rule: each, by: shadow };
      if (excludes(index))
        return places.some((j) => !excludes(j) && meets(j, index)) ? [] : { kind: "idle", index, rule: each };
      const by = places.find((j) => excludes(j) && covers(j, index));
      return by === undefined ? [] : { kind: "excluded", index, rule: each, by };
    });
    expect(lintRules(rules)).toEqual(expected);
  };
  forAll(fc.array(rule, { maxLength: 10, size: "max" }), check, 200);
}
