import { expect, test } from "vitest";
import { define, defineParsed } from "./Definition.js";
import { holds } from "./Formula.js";
import { Specification } from "./Specification.js";

const family = {
  name: "Numbers",
  base: () => Numbers,
  admits: (candidate) => typeof candidate === "number",
  combine: (formula) => ({ evaluate: (value) => holds(formula, (leaf) => leaf.isSatisfiedBy(value), value) }),
};

class Numbers extends Specification {
  constructor() {
    super(family);
  }
  isSatisfiedBy(value) {
    return family.admits(value) && this.evaluate(value);
  }
}

const numbers = (evaluate, name) => define(family, { evaluate, describe: () => name });
const even = numbers((value) => value % 2 === 0, "even");
const small = numbers((value) => value < 3, "small");

test("lists may be any iterable", () => {
  expect(even.selectAll(new Set([0, 1, null, 2]))).toEqual([0, 2]);
  expect([even.selectFirst([1, 0]), even.selectFirst([1])]).toEqual([0, undefined]);
  expect([even.isSatisfiedByAny([1, 0]), even.isSatisfiedByAny([])]).toEqual([true, false]);
  expect([even.isSatisfiedByAll([2, 1]), even.isSatisfiedByAll([])]).toEqual([false, true]);
  expect(() => even.selectAll(7)).toThrow(TypeError);
});

test("combining short-circuits", () => {
  const never = numbers(() => expect.unreachable());
  expect([even.or(never).isSatisfiedBy(2), even.and(never).isSatisfiedBy(1)]).toEqual([true, false]);
});

test("extending a chain leaves the chain as it was", () => {
  const chain = even.or(small);
  const longer = chain.or(small.not());
  expect([longer.isSatisfiedBy(5), chain.isSatisfiedBy(5)]).toEqual([true, false]);
  expect(defineParsed(family, even, "even")).toBe(even);
});

test("chains that fork, and are used in between, keep their own operands", () => {
  const chains = [{ chain: even, text: "even" }];
  for (let i = 0; i < 300; i++) {
    const { chain, text } = chains[i % 3 ? i : (i * 7) % (i + 1)];
    chains.push({ chain: chain.or(numbers(() => false, `n${i}`)), text: `${text} | n${i}` });
    if (i % 2) chains.at(-1).chain.isSatisfiedBy(1);
  }
  expect(chains.map(({ chain }) => String(chain))).toEqual(chains.map(({ text }) => text));
});

test("text has the parentheses that it needs", () => {
  expect(`${even.or(small).and(even.and(small).not())}`).toBe("(even | small) & !(even & small)");
});

test("explain judges every term, and a chain is one node", () => {
  const leaf = (description, satisfied) => ({ description, satisfied, children: [] });
  expect(even.or(small).or(even.not()).explain(4)).toEqual({
    description: "even | small | !even",
    satisfied: true,
    children: [
      leaf("even", true),
      leaf("small", false),
      { ...leaf("!even", false), children: [leaf("even", true)] },
    ],
  });
  expect(even.not().explain(null).satisfied).toBe(false);
});

test("a chain may be long, but nesting ends at 2,000", () => {
  let chain = even;
  for (let i = 0; i < 100_000; i++) chain = chain.or(small);
  expect([chain.isSatisfiedBy(5), chain.explain(5).children.length]).toEqual([false, 100_001]);
  let nested = even;
  for (let i = 0; i < 2000; i++) nested = nested.not();
  expect([nested.isSatisfiedBy(2), nested.explain(2).satisfied]).toEqual([true, true]);
  expect(() => nested.not()).toThrow(RangeError);
});
