import fc from "fast-check";
import { expect } from "vitest";
import { faultOf, forAll } from "./assertions.js";

type Order = (a: string, b: string) => number;

/** Checks every pair of a ladder such as `1 < 1.1 = 1.01`. */
export function expectLadder(order: Order, ladder: string): void {
  const ranked = ladder
    .split(" < ")
    .flatMap((step, rank) => step.split(" = ").map((text) => ({ text, rank })));
  for (const a of ranked) {
    for (const b of ranked)
      expect(order(a.text, b.text), `${a.text} to ${b.text}`).toBe(Math.sign(a.rank - b.rank));
  }
}

/** Checks that an order is antisymmetric and transitive: once sorted, every pair agrees with its ranks. */
export function expectTotalOrder(order: Order, texts: fc.Arbitrary<string>): void {
  const readable = texts.filter((text) => !faultOf(() => order(text, text)));
  const check = (versions: string[]) => {
    const steps = versions
      .sort(order)
      .map((text, i) => (i ? `${order(versions[i - 1], text) ? " < " : " = "}${text}` : text));
    expectLadder(order, steps.join(""));
  };
  forAll(fc.array(readable, { minLength: 12, maxLength: 12 }), check, 200);
}
