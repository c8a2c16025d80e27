/**
 * How a candidate is split into segments, and which candidates are valid. A dialect states this once. The matcher, the
 * index and the analysis all derive their behaviour from it.
 */
export interface Segmentation {
  readonly delimiter: string;
  /**
   * Where a valid candidate may have an empty segment. The delimiter is then one UTF-16 unit. If this is absent, empty
   * segments are dropped and every text is valid.
   */
  readonly emptySegments?: readonly ("first" | "inner" | "last")[];
  /** Whether the empty text, which has no segment, is invalid. */
  readonly needsSegment?: boolean;
  /** Segments that no valid candidate has. */
  readonly reserved?: readonly string[];
  /** Text that is dropped once from the start of a candidate, if a segment that is not empty follows it. */
  readonly ignoredPrefix?: string;
  /** A pattern that starts with a wildcard matches no candidate that starts with this character. */
  readonly hiddenPrefix?: string;
}

/** `text` without the ignored prefix. */
export function withoutPrefix(text: string, { ignoredPrefix, delimiter }: Segmentation): string {
  if (ignoredPrefix === undefined || text[0] !== ignoredPrefix[0]) return text;
  const rest = text.slice(ignoredPrefix.length);
  return text.startsWith(ignoredPrefix) && rest && !rest.startsWith(delimiter) ? rest : text;
}
