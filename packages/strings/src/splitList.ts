import { ParseError } from "@x/expression";
import { checkString } from "@x/expression/internal";

/**
 * Splits a setting such as `DEBUG` into rules for `compileList`, at commas and white space. A leading `-`
 * becomes `!`. There is no escape.
 *
 * @throws {ParseError} if the text has several lines, since the comments of a file would become rules.
 * @example
 * splitList("app:*, -app:poll"); // ["app:*", "!app:poll"]
 */
export function splitList(text: string): string[] {
  checkString(text, "text");
  const lineBreak = text.trim().search(/[\n\r\u2028\u2029]/);
  if (lineBreak >= 0) {
    const offset = text.length - text.trimStart().length + lineBreak;
    const reason =
      "A setting must be one line; for a file, pass its lines without the comments to compileList";
    throw new ParseError(reason, "line-break", text, offset);
  }
  return (text.match(/[^\s,]+/g) ?? []).map((rule) => rule.replace(/^-/, "!"));
}
