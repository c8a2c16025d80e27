import fc from "fast-check";
import { expect } from "vitest";
import { forAll } from "./assertions.js";
import type { SlowReader, Verdict } from "./slowLists.js";

type Decision = { index: number; passes: boolean } | undefined;
type Entries = { rule: string; example: string }[];

interface Library<Options> {
  compileDecision(rules: string[], options: Options): (text: string) => Decision;
  diffRules(
    before: string[],
    after: string[],
    options: Options,
  ): { example: string; before: Decision; after: Decision }[];
  compareRules(first: string[], second: string[], options: Options): Record<"both" | "onlyFirst", Entries>;
  lintRules(rules: string[], options: Options): { kind: string; index: number }[];
}

/** A kind of list, with a slow reader that shares no code with the library. */
interface Subject<Options> {
  options: Options;
  isOrdered: boolean;
  line: fc.Arbitrary<string>;
  read: SlowReader;
  /** They must be long enough to show every difference between such lists. */
  texts: string[];
  /** The number of lines, if lists are to be longer than a few. */
  length?: number;
  runs?: number;
}

const resultOf = (verdict: Verdict | undefined): string => verdict?.result ?? "";

/** Checks decisions, `diffRules`, `compareRules` and the lint of ordered lists against trying every text. */
export function expectExactLists<Options>(
  library: Library<Options>,
  { options, isOrdered, line, read, texts, length, runs = 60 }: Subject<Options>,
): void {
  const list = fc
    .array(line, { minLength: length ?? 1, maxLength: length ?? 7, size: "max" })
    .filter((lines) => lines.some((each) => !each.startsWith("!")));
  const edited = fc
    .tuple(list, fc.nat(6), line)
    .map(([lines, at, added]) => [lines, lines.toSpliced(at, 0, added)]);

  const checkPair = ([before, after]: string[][]) => {
    const [a, b] = [before, after].map(read);
    const decide = library.compileDecision(before, options);
    const isWrong = (text: string) => {
      try {
        return decide(text)?.index !== a(text)?.index;
      } catch (error) {
        // A list of globs may refuse an absolute path that would pass.
        return !(error instanceof RangeError && text.startsWith("/") && resultOf(a(text)));
      }
    };
    expect(texts.filter(isWrong)).toEqual([]);

    const pairsOn = (some: string[]) =>
      some
        .filter((text) => resultOf(a(text)) !== resultOf(b(text)))
        .map((text) => `${b(text)?.index ?? -1} ${a(text)?.index ?? -1}`);
    const changes = library.diffRules(before, after, options);
    const pairs = changes.map((change) => `${change.after?.index ?? -1} ${change.before?.index ?? -1}`);
    expect(pairsOn(changes.map((change) => change.example))).toEqual(pairs);
    expect(pairs).toEqual([...new Set([...pairs, ...pairsOn(texts)])].sort());

    if (!isOrdered) return;
    const { both, onlyFirst } = library.compareRules(before, after, options);
    for (const [entries, isWanted] of [
      [both, true],
      [onlyFirst, false],
    ] as const) {
      const rulesOn = (some: string[]) =>
        some
          .filter((text) => resultOf(a(text)) && !!resultOf(b(text)) === isWanted)
          .map((text) => before[a(text)?.index ?? -1]);
      const rules = entries.map((entry) => entry.rule);
      expect(rulesOn(entries.map((entry) => entry.example))).toEqual(rules);
      expect(rules).toEqual(expect.arrayContaining([...new Set(rulesOn(texts))]));
    }
  };
  forAll(fc.oneof(fc.tuple(list, list), edited), checkPair, runs);

  const checkLint = (lines: string[]) => {
    const findings = library.lintRules(lines, options);
    const whole = read(lines);
    const results = texts.map((text) => resultOf(whole(text)));
    const changesResults = (deleted: number[]) => {
      const rest = read(lines.map((each, i) => (deleted.includes(i) ? undefined : each)));
      return texts.some((text, i) => resultOf(rest(text)) !== results[i]);
    };
    const reported = findings.map(({ index }) => index);
    const deciding = new Set(texts.map((text) => whole(text)?.index));
    expect(changesResults(reported)).toBe(false);
    expect(
      [...lines.keys()].filter((i) => !reported.includes(i) && !changesResults([...reported, i])),
    ).toEqual([]);
    expect(findings.filter(({ kind }) => kind !== "redundant").map(({ index }) => index)).toEqual(
      [...lines.keys()].filter((i) => !deciding.has(i)),
    );
  };
  if (isOrdered) forAll(list, checkLint, runs);
}
