/** The tokens of `text`. Matching never needs this list; captures and tidying do. */
export function splitTokens(text: string, delimiter: string): string[] {
  return text.split(delimiter).filter(Boolean);
}
