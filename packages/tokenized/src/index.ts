export { type Explanation, ParseError, Specification } from "@x/expression";
export {
  type AnalysisOptions,
  type Change,
  Characters,
  type Comparison,
  type Decision,
  type Finding,
  type ListOptions,
  type PatternHit,
  type PatternMap,
  type RuleExample,
  Strings,
  type StringsOptions,
  splitList,
  type TooHardError,
} from "@x/strings";
export { TokenizedStrings } from "./classes/TokenizedStrings.js";
export { compareRules } from "./compareRules.js";
export { compile } from "./compile.js";
export { compileCapture } from "./compileCapture.js";
export { compileDecision } from "./compileDecision.js";
export { compileExplanation } from "./compileExplanation.js";
export { compileExpression } from "./compileExpression.js";
export { compileGitignore } from "./compileGitignore.js";
export { compileGlob, type GlobOptions } from "./compileGlob.js";
export { compileList } from "./compileList.js";
export { compilePruner } from "./compilePruner.js";
export { compileTemplate } from "./compileTemplate.js";
export { compileUrls } from "./compileUrls.js";
export { amqp } from "./dialects/amqp.js";
export { globstar } from "./dialects/globstar.js";
export { mqtt } from "./dialects/mqtt.js";
export { nats } from "./dialects/nats.js";
export { diffRules } from "./diffRules.js";
export { escapeGlob } from "./escapeGlob.js";
export { escapePattern } from "./escapePattern.js";
export { codeowners } from "./files/codeowners.js";
export { dockerignore } from "./files/dockerignore.js";
export { gitignore } from "./files/gitignore.js";
export { workflowPaths } from "./files/workflowPaths.js";
export { lintRules } from "./lintRules.js";
export { nestGitignore } from "./nestGitignore.js";
export { patternMap } from "./patternMap.js";
export { splitGlob } from "./splitGlob.js";
export type { PathOptions, RuleFileOptions, TokenizedOptions } from "./syntax/options.js";
export type { Template } from "./Template.js";
