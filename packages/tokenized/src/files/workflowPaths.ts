import { checkSource, MAX_PATTERN_LENGTH, parsePart } from "@x/expression/internal";
import { type InvalidLine, PASSES, type ValidLine } from "@x/strings/internal";
import { paths } from "../dialects/paths.js";
import { alternativesCounter } from "../glob/alternativesCounter.js";
import { globError } from "../glob/globError.js";
import type { Lexeme } from "../glob/Lexeme.js";
import { readClass } from "../glob/readClass.js";
import type { Sequence } from "../glob/Sequence.js";
import type { RuleFileOptions } from "../syntax/options.js";
import { fileDialect } from "./fileDialect.js";
import { fileLanguage } from "./fileLanguage.js";
import { anyFolders, anyText, isAtSegmentStart, pathPatterns, SLASH, STAR } from "./pathPatterns.js";

/**
 * Reads the entries of `paths` or `paths-ignore` in a GitHub workflow, one for each line and without YAML. A file passes
 * if the last entry that matches it has no `!`. An entry matches the whole path, and `**` is any text.
 *
 * @example
 * ["a.md", "docs/a.md", "docs/a.js"].filter(compileList(["**.md", "!a.md"], workflowPaths)); // ["docs/a.md"]
 */
export const workflowPaths: Readonly<RuleFileOptions> = /* @__PURE__ */ fileDialect(
  "workflowPaths",
  /* @__PURE__ */ fileLanguage({
    segmentation: /* @__PURE__ */ paths([]),
    readLine: readEntry,
    newCounter: alternativesCounter,
  }),
);

function readEntry(source: string, ignoreCase: boolean | undefined): ValidLine | InvalidLine | undefined {
  if (!source) return undefined;
  const text = source.replace(/^!/, "");
  return parsePart(source, source.length - text.length, text, (): ValidLine | InvalidLine => {
    checkSource(text, "pattern", MAX_PATTERN_LENGTH);
    const sequence = whyNoPath(text) ?? parseEntry(text, ignoreCase);
    if (typeof sequence === "string") return { source, reason: sequence };
    return { source, text, patterns: pathPatterns(sequence, text), result: text === source ? PASSES : "" };
  });
}

function whyNoPath(pattern: string): string | undefined {
  if (!pattern) return "nothing follows the !";
  if (/^\.?\//.test(pattern)) return `no changed path starts with ${pattern[0] === "." ? "./" : "/"}`;
  if (pattern.endsWith("/")) return "only files are matched, and their paths do not end in /";
  if (pattern.includes("//")) return "no changed path contains //";
  return /(^|\/)\.\.?(\/|$)/.test(pattern) ? "no changed path has a . or .. segment" : undefined;
}

/** If the entry is invalid, the result is the reason. If this dialect cannot give its meaning, it throws. */
function parseEntry(pattern: string, ignoreCase: boolean | undefined): Sequence | string {
  const sequence: Sequence = [];
  /** Whether the last token was one character, which a `?` can make optional. */
  let isAfterCharacter = false;
  // A slash before a `?` may be absent, so it ends no segment.
  const token = /(?<=^|\/)\*\*\/(?!\?)|\*\*|\[[^\]]*\]|\\?./suy;

  for (let match = token.exec(pattern); match; match = token.exec(pattern)) {
    const { 0: text, index } = match;
    const unsupported = (reason: string) => globError(reason, pattern, index);
    if (text === "[") return 'a "[" is never closed; add "]", or write \\[ to match the character';
    if (text === "+")
      throw unsupported(
        "In a workflow, + repeats the character before it, which is not supported; for a plus, write \\+",
      );
    if (text[0] === "\\" && !/^\\[[\]?*+\\!]/.test(text))
      throw unsupported(
        "GitHub documents a backslash only before [ ] ? * + \\ and !; separate folders with /",
      );

    if (text === "?") {
      if (!isAfterCharacter)
        throw unsupported("In a workflow, ? makes the character before it optional, and there is none");
      sequence.push([[sequence.pop() as Lexeme], []]);
    } else if (text === "**/") sequence.push(...anyFolders(true));
    else if (text === "**") {
      const endsSegment = /^(\/(?!\?)|$)/.test(pattern.slice(token.lastIndex, token.lastIndex + 2));
      sequence.push(...anyText(isAtSegmentStart(sequence), endsSegment));
    } else if (text[0] === "[") {
      const written = /^\[([a-z\d](-[a-z\d])?)+\]$/i.test(text) && readClass(text, 0, { ignoreCase });
      if (!written || written.hasReversedRange)
        throw unsupported(
          "GitHub documents only classes of letters, digits and their ranges; to match a bracket, write \\[",
        );
      sequence.push({ symbol: "[", text, offset: index, items: [written.set] });
    } else
      sequence.push(
        text === "*" ? STAR : text === "/" ? SLASH : { text: text.replace(/^\\/, ""), offset: index },
      );
    isAfterCharacter = text !== "?" && text[0] !== "*";
  }
  return sequence;
}
