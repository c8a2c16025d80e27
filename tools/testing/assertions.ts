import fc from "fast-check";
import { expect } from "vitest";

interface Fault extends Error {
  code: string;
  source: string;
  offset: number;
  fix?: string;
}

/** Checks a property on seeded input. Set `SEED` to try other input. */
export function forAll<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => unknown, numRuns = 2000): void {
  const property = fc.property(arbitrary, (value) => void check(value));
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns });
}

/** The `ParseError` that `parse` throws, or `undefined` if it succeeds. Any other error fails the test. */
export function faultOf(parse: () => unknown): Fault | undefined {
  try {
    parse();
    return undefined;
  } catch (error) {
    if (error instanceof SyntaxError && error.name === "ParseError") return error as Fault;
    throw error;
  }
}

/** Checks that each text either parses, or is refused with a position inside it and with no fix that fails too. */
export function expectOnlyParseErrors(texts: fc.Arbitrary<string>, parse: (text: string) => unknown): void {
  forAll(texts, (text) => {
    const fault = faultOf(() => parse(text));
    if (!fault) return;
    expect(fault.source).toBe(text);
    expect(fault.code).toMatch(/^[a-z]+(-[a-z]+)*$/);
    expect(fault.offset).toBeGreaterThanOrEqual(0);
    expect(fault.offset).toBeLessThanOrEqual(text.length);
    if (fault.fix !== undefined) expect(faultOf(() => parse(fault.fix as string))).toBeUndefined();
  });
}

/** Checks every pattern on every text. One `expect` for all of them keeps a million pairs quick. */
export function expectAgreement(
  patterns: string[],
  texts: string[],
  compile: (pattern: string) => (text: string) => unknown,
  expected: (pattern: string, text: string) => unknown,
): void {
  const wrong = patterns.flatMap((pattern) => {
    const actual = compile(pattern);
    const differs = (text: string) =>
      JSON.stringify(actual(text)) !== JSON.stringify(expected(pattern, text));
    return texts.filter(differs).map((text) => ({ pattern, text }));
  });
  expect(patterns.length * texts.length).toBeGreaterThan(0);
  expect(wrong.slice(0, 5)).toEqual([]);
}
