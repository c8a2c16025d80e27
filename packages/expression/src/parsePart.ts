import { ParseError } from "./ParseError.js";

/** Parses `part`, which stands at `offset` in `source`. A `ParseError` about it becomes one about `source`. */
export function parsePart<T>(source: string, offset: number, part: string, parse: (part: string) => T): T {
  try {
    return parse(part);
  } catch (error) {
    if (error instanceof ParseError && error.source === part) {
      Object.assign(error, { source, offset: offset + error.offset });
    }
    throw error;
  }
}
