import { quote } from "./quote.js";

/**
 * Invalid syntax in a pattern, an expression or a version.
 *
 * @example
 * new ParseError("A flag needs a name", "empty-flag", "--", 2).offset; // 2
 */
export class ParseError extends SyntaxError {
  /** The kind of error, in kebab case. Unlike the message, it never changes. */
  declare readonly code: string;
  /** The whole text that the caller passed. */
  declare readonly source: string;
  /** Where the error is in `source`, as a UTF-16 index. */
  declare readonly offset: number;
  /** The whole `source`, corrected. It is set only if exactly one correction is evident. */
  declare readonly fix?: string | undefined;

  /** The message consists of `reason` and a short excerpt of `source`. */
  constructor(reason: string, code: string, source: string, offset: number, fix?: string) {
    super(`${reason} (near ${quote(source, offset)})`);
    Object.assign(this, { name: "ParseError", code, source, offset }, fix && { fix });
  }
}
