/** A parsed pattern, which is plain data: runs of a fixed length, with a gap between neighbours. */
export interface Pattern<Run> {
  /** At least one. The first is anchored at the start, and the last at the end. Any may be empty. */
  readonly runs: readonly Run[];
  /** For each gap, the fewest items that it takes. Without it, every gap may be empty. */
  readonly gaps?: readonly number[];
}

/** Literal text, or one character of a kind. */
export type Piece = string | { readonly one: "any" | "digit" };

/** A pattern of characters. A run without wildcards is one string, and any other starts with one, which may be empty. */
export type Text = Pattern<string | readonly Piece[]>;

/** A pattern of tokens. */
export interface Tokens<Token extends Text = Text> extends Pattern<readonly Token[]> {
  /** A character with which no match begins. */
  readonly hides?: string | undefined;
}
