import type { Language } from "../language.js";
import { excerpt, warn } from "../output/report.js";

/** Gives a check for the names of one input, which warns of the first that is no candidate in the dialect. */
export function watchCandidates({
  verbs,
  options,
  flags,
}: Language): (names: string[], placeOf: (i: number) => string) => void {
  const letter = options.escape === "a" ? "b" : "a";
  let isCandidate = flags.dialect ? verbs.compileExpression(`${letter} | !${letter}`, options) : undefined;
  return (names, placeOf) => {
    const i = isCandidate ? names.findIndex((name) => !isCandidate?.(name)) : -1;
    if (i < 0) return;
    warn(
      `${placeOf(i)}${excerpt(names[i])} is no candidate in ${flags.dialect}; such names match nothing, even under !`,
    );
    isCandidate = undefined;
  };
}
