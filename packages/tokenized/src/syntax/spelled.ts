/** A corrected pattern in quotes, for a message. It is `undefined` if the pattern is too long, or could not be copied as it is. */
export function spelled(pattern: string | undefined): string | undefined {
  const quoted = `"${pattern}"`;
  return quoted.length <= 82 && quoted === JSON.stringify(pattern) ? quoted : undefined;
}
