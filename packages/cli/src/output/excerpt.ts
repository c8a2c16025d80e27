/** The start of a user's text, in quotes, for a message. */
export function excerpt(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}
