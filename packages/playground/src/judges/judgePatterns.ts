import type { State } from "../state/State.js";
import type { Judgement } from "./Judgement.js";
import { packageOf } from "./packageOf.js";

/** Judges by one of the three pattern packages. */
export function judgePatterns(state: State, candidates: string[]): Judgement {
  const { verbs, options, importOf, lastArgument } = packageOf(state);
  const matches = verbs.compileExpression(state.rule, options);
  const explain = verbs.compileExplanation(state.rule, options);
  const { description: pattern, children } = explain("");
  const capture = children.length ? undefined : verbs.compileCapture(pattern, options);
  // Only what is no candidate fails both a pattern and its negation.
  const isCandidate = state.dialect && verbs.compileExpression("a | !a", { ...options, escape: undefined });
  const verdicts = candidates.map((each) => ({
    candidate: each,
    matches: matches(each),
    captures: capture?.(each),
    fault: isCandidate && !isCandidate(each) ? `no candidate in ${state.dialect}` : undefined,
  }));

  const [verb, name, source] = capture
    ? ["compileCapture", "capture", pattern]
    : ["compileExpression", "matches", state.rule];
  return {
    verdicts,
    explain,
    code: (candidate) => `${importOf(verb)}

const ${name} = ${verb}(${JSON.stringify(source)}${lastArgument});
${name}(${JSON.stringify(candidate)}); // ${JSON.stringify((capture ?? matches)(candidate))?.replace(/[\u2028\u2029]/g, " ")}`,
  };
}
