export { ParseError } from "@x/expression";
export type { PatternHit, PatternMap } from "@x/strings";
export { compile } from "./compile.js";
export { compileCapture } from "./compileCapture.js";
export { compileExpression } from "./compileExpression.js";
export { escapePattern } from "./escapePattern.js";
export type { StringPatternOptions } from "./options.js";
export { patternMap } from "./patternMap.js";
export { StringPattern, type StringPatternJSON } from "./StringPattern.js";
