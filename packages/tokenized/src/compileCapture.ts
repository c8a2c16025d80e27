import { segmentCapturer } from "@x/strings/internal";
import { type TokenizedOptions, tokenizedLanguage } from "./syntax/options.js";

/**
 * Compiles a function that returns the text under each `*` and each doubled delimiter, or `undefined` if the
 * candidate does not match. From the left, each captures as little as possible. Segments are joined by one delimiter.
 *
 * @example
 * compileCapture("com..*Dao", { delimiter: "." })("com.shop.db.UserDao"); // ["shop.db", "User"]
 */
export function compileCapture(
  pattern: string,
  options: TokenizedOptions,
): (candidate: unknown) => string[] | undefined {
  return segmentCapturer(pattern, tokenizedLanguage(options));
}
