import { ParseError } from "@x/expression";
import { checkSource, MAX_EXPRESSION_LENGTH, parsePart } from "@x/expression/internal";

/** Reads each part of `range` between two `separator`s, trimmed. An error about a part is one about the range. */
export function readParts<T>(range: string, separator: string, read: (part: string) => T): T[] {
  checkSource(range, "range", MAX_EXPRESSION_LENGTH);
  let offset = 0;
  return range.split(separator).map((written) => {
    const part = written.trim();
    const start = offset + written.indexOf(part);
    offset += written.length + separator.length;
    return parsePart(range, start, part, read);
  });
}

/** Refuses a range that its ecosystem does not read. */
export function refuse(reason: string, source: string, offset = 0, fix?: string): never {
  throw new ParseError(reason, "invalid-range", source, offset, fix);
}
