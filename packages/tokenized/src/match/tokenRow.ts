import { ANYTHING, type Row, type Text, type Tokens } from "@x/strings/internal";
import type { TokenLanguage } from "../syntax/TokenLanguage.js";
import { isStar } from "../syntax/tokens.js";
import type { Delimiter } from "./Delimiter.js";
import { type Token, TokenRun } from "./TokenRun.js";

/** How a language matches within a token. */
export type TokenSyntax = Pick<TokenLanguage, "rowOf" | "ignoreCase">;

/** The row for any pattern of tokens. */
export function tokenRow({ runs, gaps }: Tokens, delimiter: Delimiter, syntax: TokenSyntax): Row<string> {
  const tokenOf = (token: Text): Token => {
    if (!isStar(token)) return syntax.rowOf(token, syntax.ignoreCase);
    return token.gaps?.[0] ? (_, start, end) => end > start : ANYTHING;
  };
  // No parser makes a gap that needs more than one token.
  return runs
    .flatMap((run, i) => (gaps?.[i] ? [run.map(tokenOf), [ANYTHING]] : [run.map(tokenOf)]))
    .map((tokens) => new TokenRun(tokens, delimiter));
}
