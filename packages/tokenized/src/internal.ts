// For the sibling packages only. A breaking change here still needs a major version.
export { parseSegments } from "./syntax/parseSegments.js";
export { tokenizedLists } from "./syntax/tokenizedLists.js";
