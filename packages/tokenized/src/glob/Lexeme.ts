import { ParseError } from "@x/expression";
import type { Piece } from "@x/strings/internal";

/** The smallest part of a glob: a symbol, a class, or literal text. */
export interface Lexeme {
  /** An unescaped character that may have a meaning, `**`, or `[` for a whole class. Absent for literal text. */
  readonly symbol?: string | undefined;
  /** Its literal text. For a symbol, that is what it matches where it turns out to have no meaning. */
  readonly text: string;
  readonly offset: number;
  /** For a class, what it matches. This is an error for a route parameter that is not a valid class. */
  readonly pieces?: readonly Piece[] | ParseError;
  /** Whether a class looks like a route parameter, such as `[id]`. */
  readonly isParameter?: boolean;
}

/** The error for a form of glob that is malformed or not supported. */
export function globError(reason: string, source: string, offset: number): ParseError {
  return new ParseError(reason, "unsupported-glob", source, offset);
}

/** What a message says about a symbol that may have been meant literally. */
export const OR_ESCAPE = "or set the option escape and escape it";
