export { type Explanation, ParseError, Specification } from "@x/expression";
export { Characters, type PatternHit, type PatternMap, Strings, type StringsOptions } from "@x/strings";
export { compile } from "./compile.js";
export { compileCapture } from "./compileCapture.js";
export { compileExpression } from "./compileExpression.js";
export { escapePattern } from "./escapePattern.js";
export type { TokenizedOptions } from "./options.js";
export { patternMap } from "./patternMap.js";
export { TokenizedStrings } from "./TokenizedStrings.js";
