import { captureSegments, locateRuns } from "@x/strings/internal";
import { tokenRow } from "./compileTokens.js";
import { readTokenizedOptions, type TokenizedOptions } from "./options.js";
import { parseTokens } from "./parseTokens.js";
import { splitTokens } from "./splitTokens.js";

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
  const read = readTokenizedOptions(options);
  const groups = parseTokens(pattern, read);
  const row = tokenRow(groups, read);
  const capturers = groups.map((group) =>
    group.map((literals) => captureSegments(literals, read.ignoreCase)),
  );

  return (text) => {
    if (typeof text !== "string") return undefined;
    const starts = locateRuns(row, text);
    return starts?.flatMap((start, i) => {
      // A run's own tokens come first, and the rest belong to the gap behind it.
      const tokens = splitTokens(text.slice(start, starts[i + 1]), read.delimiter);
      const captures = capturers[i].flatMap((capture, k) => capture(tokens[k]) as string[]);
      if (i + 1 < starts.length) captures.push(tokens.slice(capturers[i].length).join(read.delimiter));
      return captures;
    });
  };
}
