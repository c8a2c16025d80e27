import { quote } from "@x/expression/internal";
import type { ListOptions } from "../rules/ListSyntax.js";

/** About a second of work. */
export const DEFAULT_MAX_STEPS = 10_000_000;

/** About a hundredth of a second. */
export const QUICK_STEPS = 100_000;

/** The options that `compareRules`, `diffRules` and `lintRules` add to those of their package. */
export interface AnalysisOptions extends ListOptions {
  /** The most steps to spend on any one rule. The default, 10,000,000, is reached in about a second. */
  maxSteps?: number | undefined;
}

/** The error that an analysis throws if one rule needs more than `maxSteps`. */
export interface TooHardError extends RangeError {
  readonly code: "too-hard";
  /** The rule or the expression, as it is reported elsewhere. */
  readonly rule: string;
  /** The limit that was reached. */
  readonly maxSteps: number;
}

/** The steps that are left for the questions about one rule. */
export class Budget {
  readonly #rule: string;
  readonly #maxSteps: number;
  #spent = 0;

  constructor(rule: string, maxSteps: number) {
    this.#rule = rule;
    this.#maxSteps = maxSteps;
  }

  get isExhausted(): boolean {
    return this.#spent > this.#maxSteps;
  }

  /** Throws a `TooHardError` once the steps are used up. */
  spend(steps: number): void {
    this.#spent += steps;
    if (!this.isExhausted) return;
    const [rule, maxSteps] = [this.#rule, this.#maxSteps];
    const message = `The rule ${quote(rule)} needs more than the ${maxSteps} steps that maxSteps allows`;
    throw Object.assign(new RangeError(message), {
      code: "too-hard",
      rule,
      maxSteps,
    } as const) satisfies TooHardError;
  }
}

/** Whether `prove` succeeds within a few steps. It is for a proof that helps, but that no answer depends on. */
export function provesQuickly(prove: (budget: Budget) => boolean): boolean {
  const budget = new Budget("", QUICK_STEPS);
  try {
    return prove(budget);
  } catch (error) {
    if (budget.isExhausted) return false;
    throw error;
  }
}
