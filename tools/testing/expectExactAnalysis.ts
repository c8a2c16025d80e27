import fc from "fast-check";
import { expect } from "vitest";
import { faultOf, forAll } from "./assertions.js";

type Rules = string | string[];
type Entry = { rule: string; example: string };

interface Library<Options> {
  compile(pattern: string, options: Options): (text: string) => boolean;
  compileExpression(expression: string, options: Options): (text: string) => boolean;
  compareRules(
    first: Rules,
    second: Rules,
    options: Options,
  ): Record<"both" | "onlyFirst" | "onlySecond", Entry[]>;
}

/**
 * Checks `compareRules` against trying each of `texts`: every example must be true, and every
 * difference that a text shows must be reported.
 */
export function expectExactAnalysis<Options>(
  library: Library<Options>,
  options: Options,
  patterns: fc.Arbitrary<string>,
  texts: string[],
): void {
  const pattern = patterns.filter((each) => !!each && !faultOf(() => library.compile(each, options)));
  const rule = fc
    .tuple(fc.constantFrom("", "", "!"), pattern)
    .map((parts) => parts.join(""))
    .filter((each) => !faultOf(() => library.compileExpression(each, options)));
  const list = fc.tuple(pattern, fc.array(rule, { maxLength: 11 })).map(([first, rest]) => [first, ...rest]);
  const operator = fc.constantFrom(" & ", " | ");
  const expression = fc.tuple(rule, operator, rule, operator, rule).map((parts) => parts.join(""));
  // Unlike a compiled list of globs, an expression answers for absolute paths too.
  const testOf = (rules: Rules) => {
    if (typeof rules === "string") return library.compileExpression(rules, options);
    const [passing, exclusions] = [false, true].map((excludes) =>
      rules.filter((each) => each.startsWith("!") === excludes),
    );
    return library.compileExpression([`(${passing.join(" | ")})`, ...exclusions].join(" & "), options);
  };

  const expectEntries = (entries: Entry[], own: Rules, other: Rules, wanted: boolean) => {
    const [passes, passesOther] = [own, other].map(testOf);
    const isShown = (text: string) => passes(text) && passesOther(text) === wanted;
    const shown = texts.filter(isShown);
    const ways = typeof own === "string" ? [own] : [...new Set(own)].filter((each) => each[0] !== "!");
    const fits = (way: string) => (way === own ? passes : library.compile(way, options));
    const examples = new Map(entries.map((entry) => [entry.rule, entry.example]));
    expect([...examples.keys()]).toEqual(ways.filter((way) => examples.has(way) || shown.some(fits(way))));
    expect(entries.filter((entry) => !isShown(entry.example) || !fits(entry.rule)(entry.example))).toEqual(
      [],
    );
  };
  const side = fc.oneof(list, expression);
  const checkComparison = ([first, second]: Rules[]) => {
    const { both, onlyFirst, onlySecond } = library.compareRules(first, second, options);
    expectEntries(both, first, second, true);
    expectEntries(onlyFirst, first, second, false);
    expectEntries(onlySecond, second, first, false);
  };
  forAll(fc.tuple(side, side), checkComparison, 100);
}
