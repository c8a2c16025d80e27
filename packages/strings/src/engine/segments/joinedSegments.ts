import { type Segmentation, withoutPrefix } from "../pattern/Segmentation.js";

/** The segments of a candidate with one delimiter between them, as a pattern without wildcards would spell it. */
export function joinedSegments(text: string, segmentation: Segmentation): string {
  const { delimiter, emptySegments } = segmentation;
  if (emptySegments) return withoutPrefix(text, segmentation);
  const hasEmpty =
    text.startsWith(delimiter) || text.endsWith(delimiter) || text.includes(delimiter + delimiter);
  return hasEmpty ? text.split(delimiter).filter(Boolean).join(delimiter) : text;
}
