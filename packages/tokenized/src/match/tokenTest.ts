import { literalTest, type Predicate, placeRuns, type Tokens } from "@x/strings/internal";
import type { Syntax } from "../syntax/Syntax.js";
import { Delimiter } from "./Delimiter.js";
import { tokenRow } from "./tokenRow.js";

/**
 * The predicate for a pattern of tokens.
 *
 * Most candidates lack one of its literal texts, and that is quicker to see than where their tokens are. That
 * check is anchored, so it does not count if the tokens do not reach the ends of the text.
 */
export function tokenTest(pattern: Tokens, syntax: Syntax, ignoreCase: boolean | undefined): Predicate {
  const { admits, start } = syntax;
  const { hides } = pattern;
  const delimiter = new Delimiter(syntax);
  const row = tokenRow(pattern, syntax, delimiter, ignoreCase);
  const fits = (text: string) =>
    placeRuns(row, text, delimiter.skip(text, start ? start(text) : 0), text.length + 1) &&
    (!admits || admits(text)) &&
    text[0] !== (hides ?? "");
  const quick = literalTest(outlineOf(pattern, delimiter), ignoreCase, fits);
  if (!delimiter.dropsEmpty && !start) return quick;

  const opening = delimiter.text.charCodeAt(0);
  const closing = delimiter.text.charCodeAt(delimiter.text.length - 1);
  return (text) => {
    if (typeof text !== "string" || !text) return false;
    const isRagged = start
      ? start(text)
      : text.charCodeAt(0) === opening || text.charCodeAt(text.length - 1) === closing;
    return isRagged ? fits(text) : quick(text);
  };
}

/** The literal texts that every match holds, with a gap between neighbours. */
function outlineOf({ runs }: Tokens, delimiter: Delimiter): string[] {
  const outline: string[] = [];
  let left = runs.flat().length;
  const add = (piece: unknown) => {
    if (typeof piece === "string") outline[outline.length - 1] += piece;
    else outline.push("");
  };
  for (const run of runs) {
    outline.push("");
    for (const token of run) {
      token.runs.forEach((pieces, i) => {
        if (i) outline.push("");
        [pieces].flat().forEach(add);
      });
      // Where empty tokens are dropped, one delimiter stands for any number.
      if (--left) add(delimiter.dropsEmpty ? undefined : delimiter.text);
    }
  }
  return outline;
}
