import { type Capturer, type Captures, capture, type Tokens, textCaptures } from "@x/strings/internal";
import type { TokenLanguage } from "../syntax/TokenLanguage.js";
import { Delimiter } from "./Delimiter.js";
import { KeptDelimiter } from "./KeptDelimiter.js";
import { tokenRow } from "./tokenRow.js";

/** The capturer for a pattern of tokens. A gap captures its tokens, joined by one delimiter. */
export function tokenCapturer(pattern: Tokens, language: TokenLanguage): Capturer {
  const fits = language.test(pattern);
  const keepsEmpty = language.empty !== "dropped";
  const delimiter = new (keepsEmpty ? KeptDelimiter : Delimiter)(language.delimiter);
  const row = tokenRow(pattern, delimiter, language);
  const insides = pattern.runs.map((run) =>
    run.map((token) => ({ row: language.rowOf(token, language.ignoreCase), captures: textCaptures(token) })),
  );

  const ofTokens: Captures = {
    gaps: pattern.gaps,
    ofRun(index, text, start, captures) {
      let at = start;
      for (const inside of insides[index]) {
        const end = delimiter.find(text, at);
        capture(inside.row, inside.captures, text, at, end, captures);
        at = delimiter.after(text, end);
      }
    },
    ofGap: (text, start, end) =>
      keepsEmpty ? text.slice(start, Math.max(start, end - 1)) : squeeze(text.slice(start, end), delimiter),
  };
  return (candidate) => {
    if (!fits(candidate)) return undefined;
    const text = language.trim?.(candidate as string) ?? (candidate as string);
    return capture(row, ofTokens, text, delimiter.skip(text, 0), text.length + 1);
  };
}

/** The tokens of `text` that are not empty, with one delimiter between them. */
function squeeze(text: string, delimiter: Delimiter): string {
  const stretches: string[] = [];
  // Stretches without a spare delimiter are copied whole, so a long text needs no list of its tokens.
  let start = 0;
  for (let at = 0; at < text.length; ) {
    const end = delimiter.find(text, at);
    at = delimiter.after(text, end);
    if (at < text.length && at === end + delimiter.text.length) continue;
    stretches.push(text.slice(start, end));
    start = at;
  }
  return stretches.join(delimiter.text);
}
