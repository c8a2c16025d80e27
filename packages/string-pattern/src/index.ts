export { type Explanation, ParseError } from "@x/expression";
export {
  type AnalysisOptions,
  type Change,
  type Comparison,
  type Decision,
  type Finding,
  type ListOptions,
  type PatternHit,
  type PatternMap,
  type RuleExample,
  splitList,
  type TooHardError,
} from "@x/strings";
export { compareRules } from "./compareRules.js";
export { compile } from "./compile.js";
export { compileCapture } from "./compileCapture.js";
export { compileDecision } from "./compileDecision.js";
export { compileExplanation } from "./compileExplanation.js";
export { compileExpression } from "./compileExpression.js";
export { compileList } from "./compileList.js";
export { diffRules } from "./diffRules.js";
export { escapePattern } from "./escapePattern.js";
export { lintRules } from "./lintRules.js";
export type { StringPatternOptions } from "./options.js";
export { patternMap } from "./patternMap.js";
export { StringPattern, type StringPatternJSON } from "./StringPattern.js";
