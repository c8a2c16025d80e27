import type { RuleFile } from "@x/review";
import { findTooHard } from "@x/review";
import { labelOf } from "./input/readLines.js";
import { COMMON_FLAGS, type Flags } from "./readFlags.js";
import { RULE_FILE_FLAGS } from "./syntaxFlags.js";

/** The flags that `lint` and `diff` share. */
export const ANALYSIS_FLAGS = {
  ...COMMON_FLAGS,
  ...RULE_FILE_FLAGS,
  "max-steps": { type: "string" },
  names: { type: "string" },
} as const;

/** The value of `--max-steps`. */
export function maxStepsOf(flags: Pick<Flags<typeof ANALYSIS_FLAGS>, "max-steps">): number | undefined {
  const steps = flags["max-steps"];
  if (steps !== undefined && !/^\d{1,15}$/.test(steps)) throw new Error("--max-steps takes a whole number");
  return steps === undefined ? undefined : Number(steps);
}

/** What to say about a rule that is too hard. */
export function tooHardReason(maxSteps: number): string {
  return `too-hard: this rule needs more than ${maxSteps} steps; raise the limit with --max-steps`;
}

/** Refuses to read standard input twice. */
export function checkOneInput(files: (string | undefined)[]): void {
  if (files.filter((file) => file === "-").length > 1)
    throw new Error("standard input can stand for only one file");
}

/** Runs an analysis of `files`, which were read from `paths`. If a rule is too hard, the error names its place and the flag. */
export function analyse<Result>(run: () => Result, files: RuleFile[], paths: string[]): Result {
  try {
    return run();
  } catch (error) {
    const hard = findTooHard(error, files);
    if (!hard) throw error;
    const place = `${labelOf(paths[hard.file])}:${hard.line}`;
    throw new Error(`${place}: ${tooHardReason(hard.error.maxSteps)}`);
  }
}
