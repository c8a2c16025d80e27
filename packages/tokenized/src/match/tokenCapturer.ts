import { type Capturer, type Captures, capture, type Tokens, textCaptures } from "@x/strings/internal";
import type { TokenLanguage } from "../syntax/tokenLanguage.js";
import { Delimiter } from "./Delimiter.js";
import { tokenRow } from "./tokenRow.js";

/** The capturer for a pattern of tokens. A gap captures its tokens, joined by one delimiter. */
export function tokenCapturer(pattern: Tokens, { syntax, ignoreCase, test }: TokenLanguage): Capturer {
  const fits = test(pattern);
  const delimiter = new Delimiter(syntax);
  const row = tokenRow(pattern, syntax, delimiter, ignoreCase);
  const insides = pattern.runs.map((run) =>
    run.map((token) => ({ row: syntax.rowOf(token, ignoreCase), captures: textCaptures(token) })),
  );

  const ofTokens: Captures = {
    gaps: pattern.gaps,
    ofRun(index, text, start, _, captures) {
      let at = start;
      for (const inside of insides[index]) {
        const end = delimiter.find(text, at);
        capture(inside.row, inside.captures, text, at, end, captures);
        at = delimiter.after(text, end);
      }
    },
    ofGap: (text, start, end) =>
      delimiter.dropsEmpty
        ? squeeze(text.slice(start, end), delimiter.text)
        : text.slice(start, Math.max(start, end - 1)),
  };
  return (candidate) => {
    if (!fits(candidate)) return undefined;
    const text = candidate as string;
    return capture(row, ofTokens, text, delimiter.skip(text, syntax.start?.(text) ?? 0), text.length + 1);
  };
}

/** The tokens of `text` that are not empty, with one delimiter between them. */
function squeeze(text: string, delimiterText: string): string {
  const delimiter = new Delimiter({ delimiter: delimiterText, empty: "dropped" });
  const stretches: string[] = [];
  // Stretches without a spare delimiter are copied whole, so a long text needs no list of its tokens.
  let start = 0;
  for (let at = 0; at < text.length; ) {
    const end = delimiter.find(text, at);
    at = delimiter.after(text, end);
    if (at < text.length && at === end + delimiterText.length) continue;
    stretches.push(text.slice(start, end));
    start = at;
  }
  return stretches.join(delimiterText);
}
