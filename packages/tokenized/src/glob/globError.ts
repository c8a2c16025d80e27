import { ParseError } from "@x/expression";

/** The error for a form of glob that is malformed or not supported. */
export function globError(reason: string, source: string, offset: number, fix?: string): ParseError {
  return new ParseError(reason, "unsupported-glob", source, offset, fix);
}

/** What a message says about a symbol that may have been meant literally. */
export const OR_ESCAPE = "or set the option escape and escape it";

/** `source` with `text` in place of the part from `start` up to `end`. */
export function replacing(source: string, start: number, end: number, text: string): string {
  return source.slice(0, start) + text + source.slice(end);
}
