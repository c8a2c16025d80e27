import { parsePart } from "@x/expression/internal";
import { type InvalidLine, PASSES, patternOf, type ValidLine } from "@x/strings/internal";
import { literal } from "../syntax/segments.js";
import { parseGitPattern } from "./parseGitPattern.js";

/** Reads one line of a `.gitignore`. Returns `undefined` for a blank line or a comment. */
export function readGitignoreLine(line: string, ignoreCase?: boolean): ValidLine | InvalidLine | undefined {
  const source = withoutTrailingSpaces(line);
  if (!source || source.startsWith("#")) return undefined;
  const isNegated = source.startsWith("!");
  const text = isNegated ? source.slice(1) : source;
  const parsed = parsePart(line, source.length - text.length, text, () => parseGitPattern(text, ignoreCase));
  if (typeof parsed === "string") return { source, reason: parsed };

  // A folder ends in `/`, which is an empty last segment.
  const folder = patternOf([...parsed.parts, literal("")]);
  const patterns = parsed.isForFolders ? [folder] : [patternOf(parsed.parts), folder];
  return { source, text, patterns, folderPattern: folder, result: isNegated ? "" : PASSES };
}

/** A space stays if an odd number of backslashes precede it. */
function withoutTrailingSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === " ") end--;
  let backslashes = 0;
  while (line[end - 1 - backslashes] === "\\") backslashes++;
  return line.slice(0, end + (backslashes % 2));
}
