import type { FileList, RuleError } from "./RuleFile.js";

/** A file that was decoded. */
export interface FileText {
  /** With its byte-order mark. */
  readonly text: string;
  /** In bytes. */
  readonly size: number;
  readonly isUtf16: boolean;
  /** Whether it is not valid UTF-8, so that a U+FFFD in it stands for invalid bytes. */
  readonly isDamaged: boolean;
}

/** What to say about a rule with invalid bytes. */
export const DAMAGED = "not valid UTF-8 or UTF-16; save the file as UTF-8";

/** An error for each rule with invalid bytes. In a comment, they do no harm. */
export function damagedRules({ rules, lines }: FileList, { isDamaged }: FileText): RuleError[] {
  return (isDamaged ? [...rules] : []).flatMap(([index, { line, pattern }]): RuleError | [] => {
    if (!pattern.includes("\ufffd")) return [];
    const entry = { index, text: pattern, isInvalid: false };
    return { error: new Error(DAMAGED), line, offset: lines[line - 1].indexOf("\ufffd"), entry };
  });
}
