import { type Row, rowOf, type Text, type Tokens } from "@x/strings/internal";
import type { TokenLanguage } from "../syntax/TokenLanguage.js";
import type { Delimiter } from "./Delimiter.js";
import { ANY_TOKEN, isAnyToken, TokenRun } from "./TokenRun.js";

/** The row for any pattern of tokens. */
export function tokenRow(
  pattern: Tokens,
  delimiter: Delimiter,
  language: Pick<TokenLanguage, "rowOf" | "ignoreCase">,
): Row<string> {
  const tokenOf = (token: Text) =>
    isAnyToken(token) ? ANY_TOKEN : language.rowOf(token, language.ignoreCase);
  return rowOf(
    pattern,
    (run) => new TokenRun(run.map(tokenOf), delimiter),
    new TokenRun([ANY_TOKEN], delimiter),
  );
}
