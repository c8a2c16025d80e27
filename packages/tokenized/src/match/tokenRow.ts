import { type Row, rowOf, type Text, type Tokens } from "@x/strings/internal";
import type { Syntax } from "../syntax/Syntax.js";
import type { Delimiter } from "./Delimiter.js";
import { ANY_TOKEN, TokenRun } from "./TokenRun.js";

/** The row for a pattern of tokens. */
export function tokenRow(
  pattern: Tokens,
  syntax: Syntax,
  delimiter: Delimiter,
  ignoreCase: boolean | undefined,
): Row<string> {
  const tokenOf = (token: Text) => (isAnyToken(token) ? ANY_TOKEN : syntax.rowOf(token, ignoreCase));
  return rowOf(
    pattern,
    (run) => new TokenRun(run.map(tokenOf), delimiter),
    new TokenRun([ANY_TOKEN], delimiter),
  );
}

/** Whether `token` is one gap, and takes even the empty token. */
export function isAnyToken({ runs, gaps }: Text): boolean {
  return gaps[0] === 0 && runs.every((run) => !run);
}
