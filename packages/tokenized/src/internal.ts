// For the sibling packages only. A break here needs a major version all the same.
export { parseTokens } from "./syntax/parseTokens.js";
