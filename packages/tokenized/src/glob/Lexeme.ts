import { ParseError } from "@x/expression";
import { ANY_CHARACTER, type Item } from "@x/strings/internal";

/** The smallest part of a glob: a symbol, a class, a repeated or negated group, or literal text. */
export interface Lexeme {
  /** An unescaped character that may have a meaning, `**`, `[` for a class, or `+(` for such a group. Absent for text. */
  readonly symbol?: string | undefined;
  /** Its literal text. For a symbol, that is what it matches where it turns out to have no meaning. */
  readonly text: string;
  readonly offset: number;
  /** For a class or a group, what it matches. This is an error for a route parameter that is not a valid class. */
  readonly items?: readonly Item[] | ParseError;
  /** Whether a class looks like a route parameter, such as `[id]`. */
  readonly isParameter?: boolean;
}

/** What a lexeme within a segment matches. */
export function itemsOf({ symbol, text, items }: Lexeme): readonly Item[] {
  if (items instanceof ParseError) throw items;
  return items ?? [symbol === "*" ? 0 : symbol === "?" ? ANY_CHARACTER : text];
}

/** The lexemes between slashes. */
export function segmentsOf(lexemes: readonly Lexeme[]): Lexeme[][] {
  const segments: Lexeme[][] = [[]];
  for (const lexeme of lexemes) {
    if (lexeme.symbol === "/") segments.push([]);
    else segments[segments.length - 1].push(lexeme);
  }
  return segments;
}
