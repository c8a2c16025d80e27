import { ParseError } from "./ParseError.js";

/** Parses `part`, which starts at `offset` in `source`. A `ParseError` about the part becomes one about `source`. */
export function parsePart<T>(source: string, offset: number, part: string, parse: (part: string) => T): T {
  try {
    return parse(part);
  } catch (error) {
    if (error instanceof ParseError && error.source === part) {
      const fix = error.fix && source.slice(0, offset) + error.fix + source.slice(offset + part.length);
      Object.assign(error, { source, offset: offset + error.offset }, fix && { fix });
    }
    throw error;
  }
}
