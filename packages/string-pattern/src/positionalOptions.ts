import { check } from "@x/expression/internal";
import type { StringPatternOptions } from "./options.js";

/** What may follow the pattern in the constructor of `StringPattern`, and in `create`. */
export type PatternArguments =
  [options?: StringPatternOptions] | [ignoreCase: boolean, digitWildcard?: string] | [digitWildcard: string];

/** The options that those arguments stand for. */
export function positionalOptions([first, second]: PatternArguments): StringPatternOptions | undefined {
  if (typeof first === "boolean") return { ignoreCase: first, digitWildcard: second };
  check(second === undefined, "ignoreCase", "a boolean");
  return typeof first === "string" ? { digitWildcard: first } : first;
}
