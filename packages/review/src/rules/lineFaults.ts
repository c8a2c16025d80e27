// The lines of a plain list that are valid patterns, but hardly what their author means.
import { MAX_PATTERN_LENGTH } from "@x/expression/internal";
import type { RuleLine, SettingNames, Warning } from "./RuleFile.js";
import type { Syntax } from "./Syntax.js";
import { whyInvisible, whyListItem } from "./suspectLines.js";

/** Lines of other formats, which would be read as patterns that match nothing. */
const FOREIGN_LINES: [RegExp, string][] = [
  [
    /^(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}:[\da-f]{0,4}:[\da-f:]*(?:%\w+)?)\s+[\w.-]+(?:\s|$)/i,
    "this looks like a hosts file, whose address would be part of the pattern; cut it off with awk '!/^#/ { for (i = 2; i <= NF && $i !~ /^#/; i++) print $i }'",
  ],
  [/^(?:@@)?\|\|[^|^]+\^/, "this looks like an Adblock filter; keep only the host between || and ^"],
];
const ONE_PATTERN = "a rule is one pattern, so & and | are plain text; give each pattern its own line";
/** A rule of only these characters has none of the faults. Most are such, so long lists are read quickly. */
const HARMLESS = /^!?[\w*][\w*.:-]*$/;

/** Whether a trimmed line is a comment. Where `#` is a wildcard, a comment needs white space after it. */
export function isComment(text: string, { language }: Syntax): boolean {
  return language.symbols.includes("#") && language.segmentation?.delimiter !== "#"
    ? /^#\s/.test(text)
    : text.startsWith("#");
}

/** A rule without the comment behind it. Where `#` stands for one character, there is none. */
export function withoutComment(text: string, syntax: Syntax): string {
  if (!text.includes("#") || isHashOneCharacter(syntax)) return text;
  const at = withoutEscapes(text, syntax).search(/\s#(\s|$)/);
  return at < 0 ? text : text.slice(0, at);
}

/** What is wrong with a rule. In one that keeps names out, which would let them through, every fault is an error. */
export function faultOf(
  rule: string,
  syntax: Syntax,
  names: SettingNames,
): { reason: string; isError: boolean } | undefined {
  // The library refuses a longer rule.
  if (rule.length > MAX_PATTERN_LENGTH + 1 || HARMLESS.test(rule)) return undefined;
  const excludes = rule.startsWith("!");
  const keepsOut = excludes || !!syntax.settings.isBlockList;
  const pattern = withoutEscapes(rule.slice(excludes ? 1 : 0), syntax);
  const text = withoutSymbols(pattern, rule.slice(excludes ? 1 : 0), syntax);

  const error =
    FOREIGN_LINES.find(([form]) => form.test(syntax.settings.delimiter === " " ? text : pattern))?.[1] ??
    whyListItem(text) ??
    whyInvisible(text) ??
    (!excludes && /^-[^-]/.test(text)
      ? "a leading - is part of the pattern; to exclude, start the line with !"
      : undefined) ??
    (/\s[|&]|[|&]\s/.test(text) || (keepsOut && hasOperator(text, pattern, syntax))
      ? ONE_PATTERN
      : undefined) ??
    (keepsOut && /\s;/.test(text)
      ? "; and the text after it are part of the pattern; start a comment with # and a space"
      : undefined) ??
    foreignWildcard(pattern, syntax, names);
  if (error) return { reason: error, isError: true };

  if (isHashOneCharacter(syntax) && /\s#\s+\S/.test(pattern))
    return {
      reason: "# is a wildcard here, so it starts no comment; a comment needs its own line",
      isError: keepsOut,
    };
  const doubt = doubtAbout(text, pattern, syntax, names);
  return doubt ? { reason: doubt, isError: keepsOut } : undefined;
}

/** What is wrong with a comment line: under a plain delimiter, it may be a broker's rule such as `#.error`. */
export function commentFault(text: string, syntax: Syntax, names: SettingNames): string | undefined {
  const { delimiter } = syntax.settings;
  return delimiter && text.startsWith(`#${delimiter}`) ? foreignWildcard(text, syntax, names) : undefined;
}

/** The first lone `#` that looks like an empty comment, but would let everything pass and make other rules needless. */
export function loneHashFault(
  lines: readonly string[],
  list: readonly string[],
  rules: ReadonlyMap<number, RuleLine>,
  syntax: Syntax,
): Warning | undefined {
  if (!syntax.settings.dialect || !list.some((rule) => rule !== "#" && !rule.startsWith("!")))
    return undefined;
  const message =
    "a lone # is a rule that matches everything, not an empty comment; remove it, or add text after it";
  for (const { line } of rules.values()) {
    if (lines[line - 1].trim() !== "#") continue;
    if ([line - 2, line].some((i) => isComment(lines[i]?.trim() ?? "", syntax))) return { line, message };
  }
  return undefined;
}

/** What to say if `pattern`, split at a plain delimiter, has a segment that a broker would read as a wildcard. */
export function foreignWildcard(
  pattern: string,
  { settings: { delimiter } }: Syntax,
  names: SettingNames,
): string | undefined {
  const segment = delimiter && pattern.split(delimiter).find((each) => /^[+#>]$/.test(each));
  return segment
    ? `with ${names.delimiter}, ${segment} is not a wildcard; for a broker's rules, use ${names.dialect} mqtt, amqp or nats`
    : undefined;
}

/** The faults that are often meant, as in `Lee, *` or `Issue #*`. */
function doubtAbout(
  text: string,
  pattern: string,
  { settings }: Syntax,
  names: SettingNames,
): string | undefined {
  if (/\s#/.test(text))
    return "# and the text after it are part of the pattern; for a comment, put a space after the #";
  // Commas are meant in names such as cn=*,dc=test.
  if (/^[^=]*,/.test(text)) return "a comma is part of the pattern; give each rule its own line";
  return settings.dialect === "globstar" && pattern.endsWith("/")
    ? `a glob that ends in / matches only that text, and nothing inside the folder; add **, or use ${names.dialect} gitignore`
    : undefined;
}

/** Whether `text` has a `|`, or an `&` that is not simply part of a name, as it is in `Q&A`. */
function hasOperator(text: string, pattern: string, { language }: Syntax): boolean {
  const wildcards = language.symbols.filter((symbol) => symbol !== language.segmentation?.delimiter);
  const touches = (at: number) =>
    [...wildcards, "&", "!"].some(
      (symbol) => pattern.endsWith(symbol, at) || pattern.startsWith(symbol, at + 1),
    );
  return text.includes("|") || Array.from(text.matchAll(/&/g)).some(({ index }) => touches(index));
}

function isHashOneCharacter({ settings }: Syntax): boolean {
  return settings.single === "#" || settings.digit === "#";
}

/** `text` with letters in place of each escape and its character. The length stays. */
function withoutEscapes(text: string, { settings: { escape: escapeChar } }: Syntax): string {
  if (!escapeChar) return text;
  const escaped = new RegExp(`\\u{${escapeChar.codePointAt(0)?.toString(16)}}.?`, "gsu");
  return text.replace(escaped, (pair) => "x".repeat(pair.length));
}

/** `pattern` with letters in place of all that the syntax itself reads. `written` is the same with its escapes. */
function withoutSymbols(pattern: string, written: string, { language, settings }: Syntax): string {
  // A letter before it keeps a leading parenthesis inside the pattern.
  const marked = language.markOperators?.(`x${written}`, settings.escape).slice(1) ?? written;
  const text =
    marked === written ? pattern : pattern.replace(/./gs, (unit, at) => (marked[at] === "*" ? "x" : unit));
  const symbols = [settings.delimiter, settings.single, settings.digit].filter(
    (symbol) => symbol !== undefined,
  );
  return symbols.reduce((rest, symbol) => rest.replaceAll(symbol, "x".repeat(symbol.length)), text);
}
