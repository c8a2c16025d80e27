import fc from "fast-check";
import { expect } from "vitest";
import { faultOf, forAll } from "./assertions.js";

interface RuleMap extends Iterable<[string, number]> {
  set(pattern: string, value: number): unknown;
  delete(pattern: string): boolean;
  test(text: string): boolean;
  first(text: string): unknown;
  all(text: string): unknown[];
}

/** Checks that a pattern map answers like a loop over a `Map`, after every step of a random series of updates. */
export function expectMapLikeLoop(
  create: () => RuleMap,
  patterns: fc.Arbitrary<string>,
  texts: fc.Arbitrary<string>,
  matches: (pattern: string, text: string) => unknown,
): void {
  const step = fc.record({ pattern: patterns, text: texts, drop: fc.option(fc.nat(), { freq: 2 }) });
  const check = (steps: { pattern: string; text: string; drop: number | null }[]) => {
    const map = create();
    const model = new Map<string, number>();
    for (const [value, { pattern, text, drop }] of steps.entries()) {
      if (!faultOf(() => map.set(pattern, value))) model.set(pattern, value);
      if (drop !== null) {
        const key = [...model.keys()][drop % (2 * model.size + 1)] ?? "absent";
        expect(map.delete(key)).toBe(model.delete(key));
      }
      const hits = [...model]
        .filter(([key]) => matches(key, text))
        .map(([key, each]) => ({ pattern: key, value: each }));
      expect([map.all(text), map.first(text), map.test(text)]).toEqual([hits, hits[0], hits.length > 0]);
    }
    expect([...map]).toEqual([...model]);
  };
  forAll(fc.array(step, { maxLength: 40, size: "max" }), check, 200);
}
