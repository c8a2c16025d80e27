// For the sibling packages only. A breaking change here still needs a major version.

export { type Chain, partsOf } from "./Chain.js";
export {
  check,
  checkBoolean,
  checkCharacter,
  checkCount,
  checkIterable,
  checkList,
  checkNesting,
  checkSource,
  checkString,
  MAX_PATTERN_LENGTH,
} from "./check.js";
export {
  type Definition,
  define,
  defineParsed,
  definitionOf,
  depthAround,
  type Family,
} from "./Definition.js";
export { explain } from "./explain.js";
export { Formula, holds, type Term } from "./Formula.js";
export { hashText } from "./hashText.js";
export { parseCheckingFix } from "./parseCheckingFix.js";
export { MAX_EXPRESSION_LENGTH, parseExpression } from "./parseExpression.js";
export { parseFormula } from "./parseFormula.js";
export { parsePart } from "./parsePart.js";
export { quote } from "./quote.js";
export { type OptionChecks, readOptions } from "./readOptions.js";
export { relationOf } from "./relationOf.js";
