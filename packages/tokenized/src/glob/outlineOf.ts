import { type Item, type Piece, type TextPattern, textOf } from "@x/strings/internal";
import { NAMED_SEGMENT } from "../syntax/segments.js";

/** The runs and gaps of one segment of a path, with a gap for each group. Stars that meet count as one. */
export function outlineOf(items: readonly Item[]): TextPattern {
  const parts: (Piece | 0)[] = [];
  for (const item of items) {
    const part = typeof item === "object" && "choices" in item ? 0 : item;
    if (part !== 0 || parts.at(-1) !== 0) parts.push(part);
  }
  return parts.length === 1 && parts[0] === 0 ? NAMED_SEGMENT : textOf(parts);
}
