export { type Explanation, ParseError, Specification } from "@x/expression";
export { Parameters, type TypeList } from "./Parameters.js";
export type { TypesOptions } from "./parseTypePattern.js";
export type { Type, TypeDescription } from "./Type.js";
export { Types } from "./Types.js";
