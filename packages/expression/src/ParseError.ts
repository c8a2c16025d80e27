import { quote } from "./quote.js";

const BRAND = "@x/ParseError";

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
    Object.defineProperty(this, Symbol.for(BRAND), { value: true });
  }

  /** An application may load several copies of this class. `instanceof` holds for the errors of all of them. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: for a subclass, `this` is that class, which keeps the usual test.
    return this === ParseError ? Symbol.for(BRAND) in Object(value) : super[Symbol.hasInstance](value);
  }
}
