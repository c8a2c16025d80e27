import { checkCount, quote } from "@x/expression/internal";

/** About a second of work. */
const DEFAULT_MAX_STEPS = 10_000_000;

/** The option that `compareRules` and `lintRules` add to those of their package. */
export interface AnalysisOptions {
  /** The most steps to spend on any one rule. The default, 10,000,000, is reached in about a second. */
  maxSteps?: number | undefined;
}

/** `maxSteps`, checked, and the other options, which are not. */
export function splitMaxSteps<Options extends AnalysisOptions | undefined>(
  options: Options,
): [number, Options] {
  if (!options || typeof options !== "object") return [DEFAULT_MAX_STEPS, options];
  const others: Record<string, unknown> = {};
  for (const name in options) if (name !== "maxSteps") others[name] = (options as typeof others)[name];
  const { maxSteps = DEFAULT_MAX_STEPS } = options;
  return [maxSteps === Infinity ? maxSteps : checkCount(maxSteps, "maxSteps"), others as Options];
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

  spend(steps: number): void {
    this.#spent += steps;
    if (this.#spent <= this.#maxSteps) return;
    const message = `The rule ${quote(this.#rule)} needs more than the ${this.#maxSteps} steps that maxSteps allows`;
    throw Object.assign(new RangeError(message), { code: "too-hard", rule: this.#rule });
  }
}
