export { type Explanation, ParseError, Specification } from "@x/expression";
export {
  type AnalysisOptions,
  Characters,
  type Comparison,
  type Finding,
  type PatternHit,
  type PatternMap,
  type RuleExample,
  Strings,
  type StringsOptions,
  splitList,
} from "@x/strings";
export { TokenizedStrings } from "./classes/TokenizedStrings.js";
export { compareRules } from "./compareRules.js";
export { compile } from "./compile.js";
export { compileCapture } from "./compileCapture.js";
export { compileExplanation } from "./compileExplanation.js";
export { compileExpression } from "./compileExpression.js";
export { compileList } from "./compileList.js";
export { amqp } from "./dialects/amqp.js";
export { globstar } from "./dialects/globstar.js";
export { mqtt } from "./dialects/mqtt.js";
export { nats } from "./dialects/nats.js";
export { escapePattern } from "./escapePattern.js";
export { lintRules } from "./lintRules.js";
export { patternMap } from "./patternMap.js";
export type { TokenizedOptions } from "./syntax/options.js";
