const SYMBOLS: Record<string, string> = { and: "&", or: "|", not: "!" };

/**
 * `expression` with `&`, `|` and `!` for the words `and`, `or` and `not`. The length stays, and so do all
 * offsets. The grammar takes one `!` at a time, so two negations in a row, one of them a word, become blanks.
 */
export function wordsToSymbols(expression: string, escapeChar: string | undefined): string {
  const escaped = escapeChar ? `\\u{${escapeChar.codePointAt(0)?.toString(16)}}.?` : "[]";
  // A word is all that stands between white space and parentheses, unless those are escaped.
  const pieces = expression.match(new RegExp(`${escaped}|.`, "gsu")) as string[];
  const words: string[] = [];
  let isInWord = false;
  for (const piece of pieces) {
    const isBorder = /^[\s()]$/.test(piece);
    if (isInWord && !isBorder) words[words.length - 1] += piece;
    else words.push(piece);
    isInWord = !isBorder;
  }

  let negation = -1;
  words.forEach((word, i) => {
    const lower = word.toLowerCase();
    const isOperator = Object.hasOwn(SYMBOLS, lower) && !(escapeChar && word.includes(escapeChar));
    if (isOperator) words[i] = SYMBOLS[lower].padEnd(word.length);
    if (!word.trim()) return;
    const follows = negation >= 0 && words[i][0] === "!" && (isOperator || words[negation] !== "!");
    if (follows) for (const at of [negation, i]) words[at] = words[at].replace("!", " ");
    negation = words[i].trim() === "!" ? i : -1;
  });
  return words.join("");
}
