import type { Cut, Language, Row, Text, Tokens } from "@x/strings/internal";

/** A language of tokens: the package's own, or a dialect. */
export interface TokenLanguage extends Language<Tokens>, Cut {
  /** The row for one token that `parse` made. */
  rowOf(token: Text, ignoreCase: boolean | undefined): Row<string>;
  /** Other characters than `symbols` that need an escape. */
  readonly specials?: readonly string[];
  /** Drops what stands before the first token of a candidate. */
  readonly trim?: (text: string) => string;
}
