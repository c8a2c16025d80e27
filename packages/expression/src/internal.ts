// For the sibling packages only. A break here needs a major version all the same.
export {
  check,
  checkBoolean,
  checkCharacter,
  checkCount,
  checkIterable,
  checkSource,
  checkString,
} from "./check.js";
export { holds, type Term } from "./Formula.js";
export { hashText } from "./hashText.js";
export { parseFormula } from "./parseFormula.js";
export { parsePart } from "./parsePart.js";
export { quote } from "./quote.js";
export { readOptions } from "./readOptions.js";
export { type Family, memberOf } from "./Specification.js";
