import type { Finding } from "../findings/Finding.js";
import type { Expectation } from "../repository/PathList.js";
import type { Paths } from "../repository/Paths.js";
import type { RuleLine } from "../rules/RuleFile.js";
import { unlessInvalid } from "../unlessInvalid.js";

/** A rule that should match a file, and matches none. */
export interface Fault {
  readonly rule: RuleLine;
  readonly expectation: Expectation;
  /** Its leading `!`, if it has one, and the pattern behind that. */
  readonly sign: string;
  readonly pattern: string;
}

/** What can be said about a fault beyond its cause. */
export type Remedy = Pick<Finding, "reason" | "advice" | "suggestion">;

/** For each fault, those of its `guesses` that match a file, with its sign. */
export function matchingGuesses(
  faults: readonly Fault[],
  guesses: readonly (readonly string[])[],
  paths: Paths,
): string[][] {
  const tried = faults.flatMap((fault, i) =>
    guesses[i].flatMap((guess) => (guess === fault.pattern ? [] : { i, guess, ...fault })),
  );
  const queries = tried.map(({ guess, expectation: { parse, entersSubmodules } }) => ({
    // A guess need not be a valid pattern.
    alternatives: unlessInvalid(() => parse(guess)) ?? [],
    entersSubmodules,
  }));
  const matching = faults.map((): string[] => []);
  for (const [k, match] of paths.firstMatches(queries).entries())
    if (match !== undefined) matching[tried[k].i].push(tried[k].sign + tried[k].guess);
  return matching;
}
