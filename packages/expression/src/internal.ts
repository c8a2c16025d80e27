// For the sibling packages only. A break here needs a major version all the same.

export {
  check,
  checkBoolean,
  checkCharacter,
  checkCount,
  checkIterable,
  checkList,
  checkSource,
  checkString,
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
export { MAX_EXPRESSION_LENGTH } from "./parseExpression.js";
export { parseFormula } from "./parseFormula.js";
export { parsePart } from "./parsePart.js";
export { quote } from "./quote.js";
export { readOptions } from "./readOptions.js";
