// For the sibling packages only. A breaking change here still needs a major version.
export { bareLine } from "./files/readLines.js";
export { readingsOf } from "./glob/AmbiguousGlob.js";
export { parseSegments } from "./syntax/parseSegments.js";
export { tokenizedAnalysis } from "./syntax/tokenizedLists.js";
