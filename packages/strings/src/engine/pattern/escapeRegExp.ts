/** The source of a RegExp that matches exactly `text`. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$(-+.?[-^{-}]/g, "\\$&");
}
