import { ParseError } from "@x/expression";

/** What stands around a range in a manifest: a package's name or a protocol, quotes, parentheses, and Python's markers. */
const SURROUNDINGS = /^\s*(?!v\d|x\b)[a-z@][^\s<>=~!^(:]*:?|['"()]|;.*/gis;

/** Parses `source`. If that fails only because a whole line of a manifest was given, the error says so. */
export function parseBareRange<T>(source: string, parse: (source: string) => T): T {
  try {
    return parse(source);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const bare = source.replace(SURROUNDINGS, "").trim();
    try {
      parse(bare);
    } catch {
      throw error;
    }
    const reason = "Give only the range, without a name, a prefix, quotes or parentheses";
    throw bare ? new ParseError(reason, error.code, source, error.offset, bare) : error;
  }
}
