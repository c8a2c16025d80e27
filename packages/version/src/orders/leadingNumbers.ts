/*
 * Most comparisons end in the leading dotted numbers, so those are scanned in place and nothing is
 * allocated. Each function takes text that starts with a digit, or with a `v` and a digit.
 */
import { endOfDigits, isDigit, valueOfDigits } from "./digits.js";
import type { Sign } from "./Order.js";

/** Compares the first `count` leading numbers. Missing ones count as 0. */
export function compareLeadingNumbers(a: string, b: string, count = Infinity): Sign {
  let i = startOf(a);
  let j = startOf(b);
  for (let n = 0; n < count && (isDigit(a, i) || isDigit(b, j)); n++) {
    const aEnd = endOfDigits(a, i);
    const bEnd = endOfDigits(b, j);
    const x = valueOfDigits(a, i, aEnd);
    const y = valueOfDigits(b, j, bEnd);
    if (x < y) return -1;
    if (x > y) return 1;
    i = nextNumber(a, aEnd);
    j = nextNumber(b, bEnd);
  }
  return 0;
}

/** Where the leading numbers end. */
export function endOfLeadingNumbers(text: string): number {
  let at = startOf(text);
  while (isDigit(text, at)) at = nextNumber(text, endOfDigits(text, at));
  return at;
}

/** Writes a leading date, such as `2025-03-07` or `2025-3-7`, with dots. */
export function dotDate(text: string): string {
  const dash = startOf(text) + 4;
  if (dash >= text.length || text[dash] !== "-") return text;
  return text.replace(/^(v?\d{4})-(\d\d?)-(\d\d?)(?!\d)/i, "$1.$2.$3");
}

function startOf(text: string): number {
  return isDigit(text, 0) ? 0 : 1;
}

/** Steps over a dot, but only towards another number. */
function nextNumber(text: string, at: number): number {
  return isDigit(text, at + 1) && text[at] === "." ? at + 1 : at;
}
