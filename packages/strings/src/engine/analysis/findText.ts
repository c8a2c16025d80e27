import type { AnalyzedPattern } from "./AnalyzedPattern.js";
import type { Budget } from "./Budget.js";
import type { Context } from "./Context.js";
import { avoidingMonitor, type Monitor } from "./Monitor.js";
import { searchText } from "./searchText.js";

/**
 * A short valid candidate that all of `required` match, none of `avoided` match, and all `monitors` accept. It tries a
 * sample first, which usually spares the search.
 */
export function findText(
  required: readonly AnalyzedPattern[],
  avoided: readonly AnalyzedPattern[],
  context: Context,
  budget: Budget,
  monitors: readonly Monitor[] = [],
): string | undefined {
  budget.spend(1 + required.length * (1 + avoided.length));
  if (required.some((pattern) => avoided.includes(pattern))) return undefined;

  const chosen = required.find((pattern) => pattern.isLiteral) ?? required.at(-1);
  const sample = monitors.length ? undefined : chosen?.sample;
  if (sample !== undefined) {
    budget.spend(sample.length);
    const matches = (pattern: AnalyzedPattern) => pattern.matches(sample);
    if (required.every(matches) && !avoided.some(matches)) return sample;
    if (chosen?.isLiteral) return undefined;
  }

  const nfa = context.nfaOf(avoided.flatMap((pattern) => pattern.sequences));
  budget.spend(nfa.size);
  return searchText(
    required.map((pattern) => pattern.sequences),
    [context.validity, avoidingMonitor(nfa), ...monitors],
    context,
    budget,
  );
}

/** Whether `wide` matches every candidate that `narrow` matches. */
export function covers(
  wide: AnalyzedPattern,
  narrow: AnalyzedPattern,
  context: Context,
  budget: Budget,
): boolean {
  return findText([narrow], [wide], context, budget) === undefined;
}
