import type { Row, Text, Tokens } from "@x/strings/internal";
import type { TokenLanguage } from "../syntax/TokenLanguage.js";
import type { Delimiter } from "./Delimiter.js";
import { ANY_TOKEN, type Token, TokenRun } from "./TokenRun.js";

/** The row for any pattern of tokens. */
export function tokenRow(
  pattern: Tokens,
  delimiter: Delimiter,
  language: Pick<TokenLanguage, "rowOf" | "ignoreCase">,
): Row<string> {
  const tokenOf = (token: Text): Token => {
    if (token.runs.some(Boolean) || !token.gaps.length) return language.rowOf(token, language.ignoreCase);
    return token.gaps[0] ? (_, start, end) => end > start : ANY_TOKEN;
  };
  // No parser makes a gap that needs more than one token.
  return pattern.runs
    .flatMap((run, i) => (pattern.gaps[i] ? [run.map(tokenOf), [ANY_TOKEN]] : [run.map(tokenOf)]))
    .map((tokens) => new TokenRun(tokens, delimiter));
}
