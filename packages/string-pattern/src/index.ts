export { type Explanation, ParseError } from "@x/expression";
export {
  type AnalysisOptions,
  type Comparison,
  type Finding,
  type PatternHit,
  type PatternMap,
  type RuleExample,
  splitList,
} from "@x/strings";
export { compareRules } from "./compareRules.js";
export { compile } from "./compile.js";
export { compileCapture } from "./compileCapture.js";
export { compileExplanation } from "./compileExplanation.js";
export { compileExpression } from "./compileExpression.js";
export { compileList } from "./compileList.js";
export { escapePattern } from "./escapePattern.js";
export { lintRules } from "./lintRules.js";
export type { StringPatternOptions } from "./options.js";
export { patternMap } from "./patternMap.js";
export { StringPattern, type StringPatternJSON } from "./StringPattern.js";
