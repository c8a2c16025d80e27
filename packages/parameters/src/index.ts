export { type Explanation, ParseError, Specification } from "@x/expression";
export { Parameters, type TypeList } from "./classes/Parameters.js";
export { Types } from "./classes/Types.js";
export { compileSignature } from "./compileSignature.js";
export type { Overload } from "./inference/Overloads.js";
export { overload } from "./overload.js";
export type { TypesOptions } from "./types/options.js";
export type { Type, TypeDescription } from "./types/Type.js";
