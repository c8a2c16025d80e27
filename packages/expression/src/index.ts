export { Expression } from "./Expression.js";
export type { Explanation } from "./explain.js";
export { ParseError } from "./ParseError.js";
export { Specification } from "./Specification.js";
