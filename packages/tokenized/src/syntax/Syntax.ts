import type { Cut, Row, Text, Tokens } from "@x/strings/internal";

/** One way to write patterns of tokens, and to cut candidates: the package's own, or a dialect. */
export interface Syntax extends Cut {
  /** The one for many tokens comes first, if there is one. */
  readonly wildcards: readonly string[];
  /** Other characters that need an escape. */
  readonly specials?: readonly string[];
  /** Throws a `ParseError` if `source` is bad. */
  parse(source: string, escapeChar: string | undefined): Tokens;
  /** The row for one token that `parse` made. */
  rowOf(token: Text, ignoreCase: boolean | undefined): Row<string>;
  /** Whether a text is a candidate at all. Without it, every text is. */
  readonly admits?: (text: string) => boolean;
  /** Where the first token starts, if that can be past 0 in a text with no spare delimiter. */
  readonly start?: (text: string) => number;
}
