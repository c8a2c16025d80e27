import { escapeRegExp } from "../pattern/escapeRegExp.js";
import { type Segmentation, withoutPrefix } from "../pattern/Segmentation.js";

/** The function that says whether a text is a valid candidate of a dialect. */
export function validatorOf(segmentation: Segmentation): (text: string) => boolean {
  const { emptySegments = [], reserved = [], needsSegment } = segmentation;
  const delimiter = escapeRegExp(segmentation.delimiter);
  // What must not follow the start of the text, and what must not follow a delimiter.
  const atStart = reserved.map((name) => `${escapeRegExp(name)}(?:${delimiter}|$)`);
  const afterDelimiter = [...atStart];
  if (!emptySegments.includes("first")) atStart.push(delimiter);
  if (!emptySegments.includes("inner")) afterDelimiter.push(delimiter);
  if (!emptySegments.includes("last")) afterDelimiter.push("$");

  // Two RegExps are faster than one, and the first is needed only after certain characters.
  const starts = [segmentation.delimiter, ...reserved].map((name) => name.charCodeAt(0));
  const badStart = atStart.length ? new RegExp(`^(?:${atStart.join("|")})`) : undefined;
  const badLater = afterDelimiter.length
    ? new RegExp(`${delimiter}(?:${afterDelimiter.join("|")})`)
    : undefined;
  // If only reserved segments can spoil a text, most texts hold none of their characters. That is quicker to see.
  const suspects = emptySegments.length === 3 ? reserved : undefined;

  return (text) => {
    if (text === "") return !needsSegment;
    if (suspects !== undefined && !suspects.some((name) => text.includes(name))) return true;
    if (starts.includes(text.charCodeAt(0)) && badStart?.test(withoutPrefix(text, segmentation)))
      return false;
    return !badLater?.test(text);
  };
}
