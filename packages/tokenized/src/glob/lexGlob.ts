import { ParseError } from "@x/expression";
import { type Piece, splitPattern } from "@x/strings/internal";
import type { ParserOptions } from "../dialects/dialectLanguage.js";
import { checkUncut } from "../syntax/checkUncut.js";
import { globError, OR_ESCAPE } from "./globError.js";
import type { Lexeme } from "./Lexeme.js";
import { readClass } from "./readClass.js";

/** Splits a glob into lexemes. A class is one lexeme, so a comma or a parenthesis inside it has no meaning. */
export function lexGlob(source: string, options: ParserOptions): Lexeme[] {
  const escapeChar = options.escape;
  const symbols = [..."/*?[]{,}(|)@+!\\"].filter((symbol) => symbol !== escapeChar);
  const lexemes: Lexeme[] = [];
  /** Everything before this index has been read. */
  let at = 0;
  const tokens = splitPattern(source, symbols, escapeChar);
  for (const token of tokens) checkUncut(source, token, "/", escapeChar);
  for (const { text, symbol, offset } of tokens) {
    if (symbol === "\\")
      throw globError(
        `A backslash does not separate folders; write /, ${OR_ESCAPE}`,
        source,
        offset,
        withSlashes(source),
      );
    if (offset < at) continue;
    if (text) lexemes.push({ text, offset: at });
    if (!symbol) break;
    const lexeme = symbol === "[" ? lexClass(source, offset, options) : { symbol, text: symbol, offset };
    lexemes.push(lexeme);
    at = offset + lexeme.text.length;
  }
  return lexemes;
}

/** The glob with `/` for each backslash, if these are evidently the separators of Windows, and not escapes. */
function withSlashes(source: string): string | undefined {
  const isPath = /\\(\w|\*[*.])/.test(source) && !/\/|\\(?![\w*])/.test(source);
  return isPath ? source.replaceAll("\\", "/") : undefined;
}

function lexClass(source: string, offset: number, options: ParserOptions): Lexeme {
  const fail = (reason: string) => globError(reason, source, offset);
  const written = readClass(source, offset, options);
  if (!written) throw fail(`"[" is never closed; add "]", or write [[] to match the character`);
  const text = source.slice(offset, written.end);
  if (text.includes("/"))
    throw fail(`A class cannot contain "/"; use braces, as in {a/b,c}, or write [[] to match "["`);
  if (written.hasUnknownName)
    throw fail("This is not a POSIX class; use a name such as [:digit:] or [:alpha:]");

  // A route parameter of Next.js or SvelteKit, such as `[id]`, `[...rest]` or `[[...rest]]`.
  const routeParameter = /\[\[?(\.\.\.)?[A-Za-z]\w+([-=]\w\w+)*\]\]?(?![\w[*?])/y;
  routeParameter.lastIndex = offset;
  const parameter =
    options.escape && text.includes(options.escape) ? undefined : routeParameter.exec(source)?.[0];
  const pieces: Piece[] | ParseError = written.hasReversedRange
    ? fail("A range in this class is reversed; write its lower end first, or put a literal - last")
    : [written.set, parameter?.slice(text.length) ?? ""];
  if (pieces instanceof ParseError && !parameter) throw pieces;
  return { symbol: "[", text: parameter ?? text, offset, items: pieces, isParameter: !!parameter };
}
