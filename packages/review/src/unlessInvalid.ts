import { ParseError } from "@x/expression";

/** The result of `attempt`, or `undefined` if it meets a pattern that does not parse. */
export function unlessInvalid<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
