import { tokenCapturer } from "./match/tokenCapturer.js";
import { type TokenizedOptions, tokenLanguage } from "./syntax/options.js";

/**
 * Compiles a function that gives the text under each `*` and each doubled delimiter, or `undefined` if the
 * candidate does not fit. From the left, each takes as little as it can. Tokens are joined by one delimiter.
 *
 * @example
 * compileCapture("com..*Dao", { delimiter: "." })("com.shop.db.UserDao"); // ["shop.db", "User"]
 */
export function compileCapture(
  pattern: string,
  options: TokenizedOptions,
): (candidate: unknown) => string[] | undefined {
  const language = tokenLanguage(options);
  return tokenCapturer(language.parse(pattern), language);
}
