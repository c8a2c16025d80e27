import type { Format } from "../rules/Format.js";

const COMMENT_LINE = /^\s*#+\s*xmatch-ignore/;
const END_COMMENT = /\s#+\s*xmatch-ignore/;

/** Whether a comment that starts with `xmatch-ignore` stands above a line or behind it. */
export function isSilenced(lines: readonly string[], line: number, format: Format | undefined): boolean {
  const [above = "", own = ""] = [lines[line - 2], lines[line - 1]];
  // A finding about a whole file is on line 1, which has no line above it.
  return (
    COMMENT_LINE.test(above) || COMMENT_LINE.test(own) || (!format?.hasNoEndComments && END_COMMENT.test(own))
  );
}
