import type { TooHardError } from "@x/strings";

/** The result of `check`, or `undefined` if a rule is too hard for it. Advice that cannot be checked is not given. */
export function unlessTooHard<Result>(check: () => Result): Result | undefined {
  try {
    return check();
  } catch (error) {
    if ((error as TooHardError).code === "too-hard") return undefined;
    throw error;
  }
}
