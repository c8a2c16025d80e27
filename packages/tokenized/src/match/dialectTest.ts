import { literalsOf, literalTest, type Predicate, placeRuns, type Tokens } from "@x/strings/internal";
import type { TokenLanguage } from "../syntax/TokenLanguage.js";
import { KeptDelimiter } from "./KeptDelimiter.js";
import { tokenRow } from "./tokenRow.js";

/** The predicate for a pattern of a dialect. Empty tokens count there, so delimiters are literal text too. */
export function dialectTest(pattern: Tokens, language: Omit<TokenLanguage, "test">): Predicate {
  const { admits, trim } = language;
  const { hides } = pattern;
  const delimiter = new KeptDelimiter(language.delimiter);
  const row = tokenRow(pattern, delimiter, language);
  const fits = (text: string) =>
    placeRuns(row, text, delimiter.skip(text, 0), text.length + 1) && !(hides && text.startsWith(hides));
  const test = literalTest(outlineOf(pattern, delimiter.text), language.ignoreCase, fits);
  if (!admits) return test;
  return (text) => typeof text === "string" && test(trim ? trim(text) : text) && admits(text);
}

/** The literal texts that every match holds, with a gap between neighbours. */
function outlineOf({ runs }: Tokens, delimiter: string): string[] {
  const outline: string[] = [];
  let left = runs.flat().length;
  for (const run of runs) {
    outline.push("");
    for (const token of run) {
      const literals = literalsOf(token);
      literals[0] = outline.pop() + literals[0];
      for (const literal of literals) outline.push(literal);
      if (--left) outline[outline.length - 1] += delimiter;
    }
  }
  const [head, tail] = [outline[0], outline[outline.length - 1]];
  // Many paths end alike, so the unit to look at first is taken from the start if that says more. Without a gap,
  // a token is found sooner than its text is searched for.
  if (head.length > tail.length) return [head, ""];
  return runs.length > 1 ? outline : ["", tail];
}
