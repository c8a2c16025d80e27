import type { Strings } from "@x/strings";
import { literalRow, placeRuns, stringsOfTest } from "@x/strings/internal";
import { cluesOf } from "../match/cluesOf.js";
import { Delimiter } from "../match/Delimiter.js";
import { endInGap } from "../match/endInGap.js";
import { tokenRow } from "../match/tokenRow.js";
import { parseTokens } from "../syntax/parseTokens.js";
import type { PlainOptions } from "../syntax/plainLanguage.js";

/** The `Strings` for a pattern. It takes the clues and not the lead, which spares a bundle `tokenTest`. */
export function parsedStrings(source: string, options: PlainOptions): Strings {
  const pattern = parseTokens(source, options.delimiter, options.escape);
  const delimiter = new Delimiter(options.delimiter);
  const row = tokenRow(endInGap(pattern), delimiter, { ...options, rowOf: literalRow });
  const { tail, key } = cluesOf(pattern, options.ignoreCase);
  const test = (text: string) =>
    (!tail || tail.atEnd(text, 0, text.length) >= 0 || text.endsWith(delimiter.text)) &&
    (!key || key.leftmost(text, 0, text.length) >= 0) &&
    placeRuns(row, text, delimiter.skip(text, 0), text.length + 1);
  return stringsOfTest(test, () => source);
}
