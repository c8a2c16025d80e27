import { checkSource, MAX_PATTERN_LENGTH } from "@x/expression/internal";
import { ANY_CHARACTER, type Piece, type TextPattern, textOf } from "@x/strings/internal";
import { readClass } from "../glob/readClass.js";
import { NAMED_SEGMENT } from "../syntax/segments.js";

/** A pattern in the syntax that `.gitignore` and CODEOWNERS share. */
export interface GitPattern {
  /** The segments of what it matches, from the root. A 0 is a gap. The last is never a gap. */
  parts: (TextPattern | 0)[];
  /** Whether it ends in `/`. */
  isForFolders: boolean;
}

/** Whether `pattern` matches only from its own folder, which it does if it has a `/` before its end. */
export function isAnchored(pattern: string): boolean {
  const slash = pattern.indexOf("/");
  return slash >= 0 && slash < pattern.length - 1;
}

/** Parses a pattern without its `!`. If it can never match, the result is the reason. */
export function parseGitPattern(pattern: string, ignoreCase: boolean | undefined): GitPattern | string {
  checkSource(pattern, "pattern", MAX_PATTERN_LENGTH);
  const isForFolders = pattern.endsWith("/");
  const body = pattern.slice(pattern.startsWith("/") ? 1 : 0, isForFolders ? -1 : undefined);
  if (!body) return "the pattern is empty; to match everything, write *";

  const parts: GitPattern["parts"] = isAnchored(pattern) ? [] : [0];
  let pieces: (Piece | number)[] = [];
  let start = 0;
  for (let at = 0; at <= body.length; at++) {
    const character = body[at];
    if (at === body.length || character === "/" || (character === "\\" && body[at + 1] === "/")) {
      const segment = textOf(pieces);
      const [text] = segment.runs;
      if (!pieces.length) return "a path never contains //; write one /";
      if (segment.runs.length === 1 && (text === "." || text === "..")) {
        return "a path never has a . or .. segment; write the path from the root, starting with /";
      }
      const isStars = pieces.length === 1 && pieces[0] === 0;
      parts.push(!isStars ? segment : at - start > 1 ? 0 : NAMED_SEGMENT);
      if (character === "\\") at++;
      pieces = [];
      start = at + 1;
    } else if (character === "*") {
      if (pieces.at(-1) !== 0) pieces.push(0);
    } else if (character === "[") {
      const written = readClass(body, at, { escape: "\\", ignoreCase });
      if (!written) return 'a "[" is never closed; add "]", or write \\[ to match the character';
      if (written.hasUnknownName)
        return "a class has a name that POSIX does not know; use one such as [:digit:]";
      pieces.push(written.set);
      at = written.end - 1;
    } else if (character === "\\") {
      if (++at === body.length) return "nothing follows the last backslash; for a folder, write /";
      pieces.push(body[at]);
    } else if (character === "?") pieces.push(ANY_CHARACTER);
    else {
      const from = at;
      while (at + 1 < body.length && !"/*?[\\".includes(body[at + 1])) at++;
      pieces.push(body.slice(from, at + 1));
    }
  }
  // `a/**` matches what is inside `a`, but not `a` itself.
  if (parts.at(-1) === 0) parts.push(NAMED_SEGMENT);
  return { parts, isForFolders };
}
