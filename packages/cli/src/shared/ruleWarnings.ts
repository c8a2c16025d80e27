import type { RuleLine } from "./RuleFile.js";
import type { Syntax } from "./Syntax.js";

/** How a front end refers to the settings that a warning may advise. */
export interface SettingNames {
  readonly ordered: string;
  readonly escape: string;
  readonly delimiter: string;
  /** What goes before the name of a dialect. */
  readonly dialect: string;
}

/** Something that is valid in a rule file, but can hardly be meant. */
export interface Warning {
  /** The first line that it applies to. */
  readonly line: number;
  readonly message: string;
}

interface Subject {
  readonly syntax: Syntax;
  readonly lines: readonly string[];
  readonly list: readonly string[];
  readonly rules: ReadonlyMap<number, RuleLine>;
}

/** Lines of other formats, which would be read as patterns that match nothing. The first that fits counts. */
const FOREIGN_LINES: [RegExp, string][] = [
  [
    /^(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}:[\da-f]{0,4}:[\da-f:]*(?:%\w+)?)\s+[\w.-]+(?:\s|$)/i,
    "this looks like a hosts file, whose address is read as part of the pattern; cut it off with awk '!/^#/ { for (i = 2; i <= NF && $i !~ /^#/; i++) print $i }'",
  ],
  [/^(?:@@)?\|\|[^|^]+\^/, "this looks like an Adblock filter; keep only the host between || and ^"],
  [
    /^(?:".*"|'.*'),?$/,
    "quotes are read as part of the pattern; from JSON or CSV, keep only the text inside them",
  ],
  [/^-\s+\S/, "this looks like a YAML list, whose dash is read as part of the pattern; remove it"],
  [/\ufeff/, "a byte-order mark is inside the rule, as if two files were joined without a line break"],
  [
    /\S\s+(?:&&?|\|\|?)\s+\S/,
    "a rule is one pattern, so & and | are plain text; give each pattern its own line",
  ],
];

/** Characters that cannot be seen, or that look like a plain space. */
const INVISIBLE = /(?![ \t])[\p{Cc}\p{Default_Ignorable_Code_Point}\p{Z}]/u;
/** In an emoji, such characters are meant. */
const EMOJI = /\p{Emoji}(?:\ufe0f|\u200d(?=\p{Extended_Pictographic})|[\u{e0020}-\u{e007f}])+/gu;

/** The warnings for a file. Each kind is given once, with the number of its lines. */
export function ruleWarnings(file: Subject, names: SettingNames): Warning[] {
  const found = new Map<string, { line: number; count: number }>();
  const note = (message: string | undefined | false, line: number | undefined) => {
    if (message && line)
      found.set(message, {
        line: found.get(message)?.line ?? line,
        count: (found.get(message)?.count ?? 0) + 1,
      });
  };
  const { syntax, lines, list, rules } = file;
  const { delimiter, dialect } = syntax.settings;
  const ruleLines = new Set<number>();
  for (const [index, { line, pattern }] of rules) {
    ruleLines.add(line);
    note(
      syntax.language.format
        ? fileLineWarning(pattern, syntax)
        : patternWarning(list[index].replace(/^!/, ""), syntax, names),
      line,
    );
  }

  let hasComments = false;
  lines.forEach((text, i) => {
    if (ruleLines.has(i + 1) || !text.trim()) return;
    hasComments = true;
    if (delimiter && text.trim().startsWith(`#${delimiter}`))
      note(foreignWildcard(text.trim(), syntax, names), i + 1);
  });
  const loneHash = dialect && hasComments ? rules.get(list.indexOf("#")) : undefined;
  note("a lone # is a rule that matches everything, not an empty comment", loneHash?.line);
  note(
    `an earlier exclusion covers this rule, and exclusions win wherever they stand; if the last matching line should decide, use ${names.ordered}`,
    rules.get(firstReinclusion(file))?.line,
  );
  return Array.from(found, ([message, { line, count }]) => ({
    line,
    message: count > 1 ? `${message} (${count} lines)` : message,
  }));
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

function patternWarning(pattern: string, syntax: Syntax, names: SettingNames): string | undefined {
  const { dialect, escape: escapeChar } = syntax.settings;
  // Whoever escapes knows what the rule says.
  if (escapeChar && pattern.includes(escapeChar)) return undefined;
  const comment = syntax.language.symbols.includes("#") ? /\s#\s+\S/ : /\s#/;
  const common = commonWarning(pattern, comment);
  if (common) return common;
  if (/^-[^-]/.test(pattern)) return "a leading - is part of the pattern; to exclude, start the line with !";
  // Commas are meant in a glob's braces, and in names such as cn=*,dc=test.
  const hasComma =
    dialect === "globstar" ? /^[^{[(]*,|,[^}\])]*$/.test(pattern.slice(0, 1000)) : /^[^=]*,/.test(pattern);
  if (hasComma && !syntax.language.symbols.join("").includes(","))
    return "a comma is part of the pattern; give each rule its own line";
  if (dialect === "globstar" && pattern.endsWith("/")) {
    return `a glob that ends in / matches only that text, and nothing inside the folder; add **, or use ${names.dialect} gitignore`;
  }
  return foreignWildcard(pattern, syntax, names);
}

function fileLineWarning(line: string, { settings }: Syntax): string | undefined {
  // The name of a macOS folder icon really ends in a CR.
  const pattern = line.replace(/Icon\[?\r+\]?$/, "Icon").replace(/\\./g, "x");
  if (settings.dialect === "codeowners") return commonWarning(pattern.split(/[ \t]/)[0], undefined);
  if (/^!?[ \t]|\t$/.test(pattern))
    return "git reads leading white space and a final tab as part of the pattern; remove it";
  return commonWarning(pattern, /\s#/);
}

function commonWarning(pattern: string, comment: RegExp | undefined): string | undefined {
  const foreign = FOREIGN_LINES.find(([form]) => form.test(pattern));
  if (foreign) return foreign[1];
  if (comment?.test(pattern))
    return "# and everything after it is part of the pattern; a comment needs its own line";
  const code = /[^ -~]/.test(pattern)
    ? INVISIBLE.exec(pattern.replace(EMOJI, ""))?.[0].codePointAt(0)
    : undefined;
  if (code === undefined) return undefined;
  return `the rule contains the invisible character U+${code.toString(16).toUpperCase().padStart(4, "0")}; remove it`;
}

/** The index of the first rule that an earlier exclusion covers in a list without an order, or -1. */
function firstReinclusion({ syntax, list }: Subject): number {
  const start = list.findIndex((rule) => rule.startsWith("!"));
  if (syntax.isOrdered || start < 0) return -1;
  const later = list.slice(start).filter((rule) => !rule.startsWith("!"));
  const exclusionsBefore = (end: number) =>
    list.slice(0, end).flatMap((rule) => (rule.startsWith("!") ? rule.slice(1) : []));
  // A warning is not worth a long wait.
  const options = { ...syntax.options, maxSteps: 20_000 };
  const uncovered = (rules: string[], end: number) =>
    new Set(
      syntax.library.compareRules(rules, exclusionsBefore(end), options).onlyFirst.map(({ rule }) => rule),
    );
  try {
    if (!later.length) return -1;
    const free = uncovered(later, list.length);
    const suspects = later
      .filter((rule) => !free.has(rule))
      .slice(0, 10)
      .map((rule) => list.lastIndexOf(rule));
    return suspects.find((index) => !uncovered([list[index]], index).size) ?? -1;
  } catch {
    // An invalid rule is reported as an error.
    return -1;
  }
}
