import type { AnalysisOptions } from "@x/strings";
import { LANGUAGE_FLAGS, type Language } from "./language.js";
import { COMMON_FLAGS, type Flags } from "./readFlags.js";

/** The flags that `lint` and `diff` share. */
export const ANALYSIS_FLAGS = {
  ...COMMON_FLAGS,
  ...LANGUAGE_FLAGS,
  "max-steps": { type: "string" },
} as const;

/** The options for `lintRules` and `compareRules`. */
export function analysisOptions(
  language: Language,
  flags: Flags<typeof ANALYSIS_FLAGS>,
): Language["options"] & AnalysisOptions {
  const steps = flags["max-steps"];
  if (steps !== undefined && !/^\d{1,15}$/.test(steps)) throw new Error("--max-steps takes a whole number");
  return { ...language.options, maxSteps: steps === undefined ? undefined : Number(steps) };
}

/** Runs an analysis. If a rule is too hard, the error names its place, which `placeOf` gives, and the flag. */
export function analyse<Result>(run: () => Result, placeOf: (rule: string) => string): Result {
  try {
    return run();
  } catch (error) {
    const { code, rule, message } = error as { code?: string; rule: string; message: string };
    if (code !== "too-hard") throw error;
    throw new Error(`${placeOf(rule)}: too-hard: ${message.replace(/maxSteps(?= allows$)/, "--max-steps")}`);
  }
}
