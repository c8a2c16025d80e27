import type { Text, Tokens } from "@x/strings/internal";
import { isStar } from "../syntax/tokens.js";

/** `a.*..` for `a..*`, which matches the same and needs no look at the end. Other patterns stay as they are. */
export function endInGap<Token extends Text>(pattern: Tokens<Token>): Tokens<Token> {
  const [before, last] = pattern.runs.slice(-2);
  if (last?.length !== 1 || !isStar(last[0]) || last[0].gaps?.[0]) return pattern;
  return { ...pattern, runs: [...pattern.runs.slice(0, -2), [...before, ...last], []] };
}
