import { checkList, checkString, quote } from "@x/expression/internal";
import { isAnchored } from "./files/parseGitPattern.js";
import { readGitignoreLine } from "./files/readGitignoreLine.js";
import { bareLine } from "./files/readLines.js";

/**
 * Rewrites the lines of the `.gitignore` in `folder`, one for one, so that they can follow the lines of the files
 * above it in one list. Blank lines, comments and invalid lines keep their text.
 *
 * @throws {RangeError} if `folder` is not a resolved path from the root.
 * @example
 * nestGitignore("web", ["# build", "/out/", "!/keep.log"]); // ["# build", "/web/out/", "!/web/keep.log"]
 */
export function nestGitignore(folder: string, lines: Iterable<string>): string[] {
  checkString(folder, "folder");
  const path = folder.replace(/^\.(?:\/(?!\/)|$)/, "");
  const names = path ? path.replace(/\/$/, "").split("/") : [];
  if (names.some((name) => /^\.{0,2}$/.test(name))) {
    throw new RangeError(
      `The folder ${quote(folder)} must be a path from the root, without a leading /, //, . or ..`,
    );
  }
  const prefix = names.map((name) => `/${name.replace(/[*?[\]\\]/g, "\\$&")}`).join("");

  return Array.from(checkList(lines, "lines", "; split it into lines"), (written, index) => {
    checkString(written, "Each line");
    const line = bareLine(written, index);
    const rule = readGitignoreLine(line);
    if (!prefix || !rule || "reason" in rule) return line;
    const pattern = isAnchored(rule.text) ? rule.text.replace(/^\//, "") : `**/${rule.text}`;
    return `${rule.result ? "" : "!"}${prefix}/${pattern}`;
  });
}
