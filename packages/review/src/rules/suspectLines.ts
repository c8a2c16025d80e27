/** Characters that cannot be seen, or that look like a plain space. */
const INVISIBLE = /(?![ \t])[\p{Cc}\p{Default_Ignorable_Code_Point}\p{Z}]/u;
/** In an emoji, such characters are meant. */
const EMOJI = /\p{Emoji}(?:\ufe0f|\u200d(?=\p{Extended_Pictographic})|[\u{e0020}-\u{e007f}])+/gu;
/** So are the joiners between two letters of scripts such as Persian. */
const JOINER = /(?<=[\p{L}\p{M}])(?<!\p{ASCII})[\u200c\u200d](?!\p{ASCII})(?=\p{L})/gu;
const INNER_CR =
  "a CR does not end a line here, so what follows it is part of this line; save the file with LF or CRLF";

/** Names the first character of a rule that cannot be seen. */
export function whyInvisible(rule: string): string | undefined {
  const code = /[^ -~]/.test(rule)
    ? INVISIBLE.exec(rule.replace(EMOJI, "").replace(JOINER, ""))?.[0].codePointAt(0)
    : undefined;
  if (code === undefined) return undefined;
  if (code === 0xfeff)
    return "a byte-order mark is part of the pattern, as if two files were joined; remove it";
  return `the invisible character U+${code.toString(16).toUpperCase().padStart(4, "0")} is part of the pattern; remove it`;
}

/** Says if a rule is written as an item of JSON, CSV or YAML. */
export function whyListItem(rule: string): string | undefined {
  if (/^!?(?:".*"|'.*'),?$/.test(rule))
    return "the quotes are part of the pattern; keep only the text inside them";
  return /^-\s+\S/.test(rule)
    ? "this looks like a YAML list, whose dash is part of the pattern; remove it"
    : undefined;
}

/** What is suspect in every format. Without a `rule`, the line is blank or a comment. */
export function whySuspect(line: string, rule: string | undefined): string | undefined {
  // The name of a folder's icon on macOS really ends in a CR.
  const withoutIcon = (text: string) =>
    text.replace(/Icon\r+|\[[^[\]]*\]/g, (meant) => meant.replaceAll("\r", ""));
  if (line.trim() && withoutIcon(line).includes("\r")) return INNER_CR;
  if (rule === undefined) return undefined;
  const [pattern] = rule.split(/[ \t]@/);
  return whyInvisible(withoutIcon(rule)) ?? whyListItem(pattern.trimEnd());
}

/** What is suspect in a format that has no comments behind its rules. */
export function whySuspectInIgnoreFile(line: string, rule: string | undefined): string | undefined {
  const hasComment = rule !== undefined && /\S[ \t]+#/.test(withoutLiterals(rule));
  return (
    whySuspect(line, rule) ??
    (hasComment
      ? "# and the text after it are part of the pattern; put the comment on a line of its own"
      : undefined)
  );
}

/** `rule` with a letter for each class and each escaped character. */
export function withoutLiterals(rule: string): string {
  return rule.replace(/\\.|\[[^[\]]+\]/gs, "x");
}
