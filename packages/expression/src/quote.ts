/** Quotes the part of a user's text around `offset` for a message: short, with line breaks escaped. */
export function quote(text: string, offset = 40): string {
  const excerpt = text.substring(offset - 40, offset + 40);
  return JSON.stringify((offset > 40 ? "…" : "") + excerpt + (offset + 40 < text.length ? "…" : ""));
}
