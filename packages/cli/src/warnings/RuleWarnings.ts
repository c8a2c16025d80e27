import type { Language } from "../language.js";
import { warn } from "../output/report.js";
import { foreignWildcard } from "./foreignWildcards.js";

/** Lines of other formats, which would be read as patterns that match nothing. The first that fits counts. */
const FORMATS: [RegExp, string][] = [
  [
    /^(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}:[\da-f]{0,4}:[\da-f:]*(?:%\w+)?)\s+[\w.-]+(?:\s|$)/i,
    "this looks like a hosts file, whose address is read as part of the pattern; cut it off with awk '!/^#/ { for (i = 2; i <= NF && $i !~ /^#/; i++) print $i }'",
  ],
  [/^(?:@@)?\|\|[^|^]+\^/, "this looks like an Adblock filter; keep only the host between || and ^"],
  [
    /^(?:".*"|'.*'),?$/,
    "quotes are read as part of the pattern; of JSON or CSV, keep only the text inside them",
  ],
  [/^-\s+\S/, "this looks like a YAML list, whose dash is read as part of the pattern; cut it off"],
  [/\ufeff/, "a byte-order mark stands inside the rule, as if two files were joined without a line break"],
  [
    /\S\s+(?:&&?|\|\|?)\s+\S/,
    "a rule is one pattern, so & and | are plain text; give each pattern its own line",
  ],
];

/** Collects what is valid in a rule file, but can hardly be meant. Each kind gets one warning. */
export class RuleWarnings {
  readonly #language: Language;
  readonly #comment: RegExp;
  readonly #found = new Map<string, { line: number; count: number }>();
  #hasComments = false;
  #loneHash: number | undefined;

  /** `isHashWild` says whether `#` is a wildcard. */
  constructor(language: Language, isHashWild: boolean) {
    this.#language = language;
    this.#comment = isHashWild ? /\s#\s+\S/ : /\s#/;
  }

  seeComment(text: string, line: number): void {
    const { delimiter } = this.#language.flags;
    this.#hasComments = true;
    if (delimiter && text.startsWith(`#${delimiter}`))
      this.#note(foreignWildcard(text, this.#language), line);
  }

  /** `pattern` is without its `!`. */
  seeRule(pattern: string, excludes: boolean, line: number): void {
    const { dialect, escape: escapeChar } = this.#language.flags;
    if (dialect && !excludes && pattern === "#") this.#loneHash ??= line;
    // Whoever escapes knows what the rule says.
    if (escapeChar && pattern.includes(escapeChar)) return;
    const comment = this.#comment.test(pattern)
      ? "# and all behind it is part of the pattern; a comment needs its own line"
      : undefined;
    const format = FORMATS.find(([form]) => form.test(pattern))?.[1];
    this.#note(format ?? comment ?? foreignWildcard(pattern, this.#language), line);
  }

  report(label: string): void {
    if (this.#hasComments && this.#loneHash) {
      this.#note("a lone # is a rule that matches everything, and no empty comment", this.#loneHash);
    }
    for (const [warning, { line, count }] of this.#found) {
      warn(`${label}:${line}: ${warning}${count > 1 ? ` (${count} lines)` : ""}`);
    }
  }

  #note(warning: string | undefined, line: number): void {
    if (!warning) return;
    const known = this.#found.get(warning) ?? { line, count: 0 };
    known.count++;
    this.#found.set(warning, known);
  }
}
