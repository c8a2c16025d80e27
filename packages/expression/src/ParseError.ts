import { quote } from "./quote.js";

/**
 * Bad syntax in a pattern, an expression or a version.
 *
 * @example
 * new ParseError("A flag needs a name", "empty-flag", "--", 2).offset; // 2
 */
export class ParseError extends SyntaxError {
  /** The kind of fault, in kebab case. Unlike the message, it never changes. */
  declare readonly code: string;
  /** The whole text that the caller passed. */
  declare readonly source: string;
  /** Where the fault is in `source`, as a UTF-16 index. */
  declare readonly offset: number;

  /** The message is `reason` and a short excerpt of `source`. */
  constructor(reason: string, code: string, source: string, offset: number) {
    super(`${reason} (near ${quote(source, offset)})`);
    Object.assign(this, { name: "ParseError", code, source, offset });
  }
}
