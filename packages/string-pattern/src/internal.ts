// For the sibling packages only. A breaking change here still needs a major version.
export { patternLists } from "./patternLists.js";
