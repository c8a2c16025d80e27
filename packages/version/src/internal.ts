// For the sibling packages only. A breaking change here still needs a major version.
export { explainRange } from "./explainRange.js";
export type { AmbiguousSuffixError } from "./latestVersion.js";
