/** `text` without the white space at its ends. A last one stays if it is escaped. */
export function trimRule(text: string, escapeChar: string | undefined): string {
  const trimmed = text.trim();
  let isEscaped = false;
  for (let end = trimmed.length; escapeChar && trimmed.endsWith(escapeChar, end); end -= escapeChar.length)
    isEscaped = !isEscaped;
  return isEscaped ? text.trimStart().slice(0, trimmed.length + 1) : trimmed;
}
