import { checkSource, MAX_PATTERN_LENGTH, parsePart } from "@x/expression/internal";
import { type InvalidLine, PASSES, type ValidLine } from "@x/strings/internal";
import { paths } from "../dialects/paths.js";
import { alternativesCounter } from "../glob/alternativesCounter.js";
import type { Lexeme } from "../glob/Lexeme.js";
import { readClass } from "../glob/readClass.js";
import type { Sequence } from "../glob/Sequence.js";
import type { RuleFileOptions } from "../syntax/options.js";
import { buildKitDecider } from "./buildKitDecider.js";
import { fileDialect } from "./fileDialect.js";
import { fileLanguage } from "./fileLanguage.js";
import { anyFolders, anyText, GAP, isAtSegmentStart, pathPatterns, SLASH, STAR } from "./pathPatterns.js";

const MAY_REFUSE = "so Docker may refuse the whole file";

/**
 * Reads the lines of a `.dockerignore` file, in which every pattern starts at the root. A file passes if it is left
 * out of the build context. Matching gives the answers of BuildKit, Docker's builder. The review functions follow the
 * rule that Docker documents, which differs for a few lists with `!` lines.
 *
 * @example
 * ["a.pyc", "lib/a.pyc", "out/a.js"].filter(compileList(["*.pyc", "out/"], dockerignore)); // ["a.pyc", "out/a.js"]
 */
export const dockerignore: Readonly<RuleFileOptions> = /* @__PURE__ */ fileDialect(
  "dockerignore",
  /* @__PURE__ */ fileLanguage({
    segmentation: /* @__PURE__ */ paths([]),
    readLine: readDockerignoreLine,
    newCounter: alternativesCounter,
    correct: (rules, documented, language) =>
      buildKitDecider(rules, documented, language, ({ text }) =>
        pathPatterns(parseDockerPattern(text, language.ignoreCase) as Sequence, text),
      ),
  }),
);

function readDockerignoreLine(
  line: string,
  ignoreCase: boolean | undefined,
): ValidLine | InvalidLine | undefined {
  // Unlike `trim`, Docker does not take a byte-order mark for white space.
  const plain = line.replaceAll("\ufeff", "x");
  const source = line.slice(plain.length - plain.trimStart().length, plain.trimEnd().length);
  if (!source || line.startsWith("#")) return undefined;
  const written = source.replace(/^![^\S\ufeff]*/, "");
  if (!written) return { source, reason: `nothing follows the !, ${MAY_REFUSE}; add a pattern` };

  return parsePart(line, line.lastIndexOf(written), written, (): ValidLine | InvalidLine => {
    checkSource(written, "pattern", MAX_PATTERN_LENGTH);
    const text = cleanPath(written);
    if (text === undefined)
      return { source, reason: "the pattern leaves the build context; write a path from its root" };
    if (!text) return { source, reason: "the pattern names only the root; to match everything, write *" };
    const sequence = parseDockerPattern(text, ignoreCase);
    if (typeof sequence === "string") return { source, reason: sequence };
    // A line also matches every file below a folder that it matches.
    const patterns = pathPatterns(sequence.at(-1) === GAP ? sequence : [...sequence, SLASH, GAP], written);
    return { source, text, patterns, result: written === source ? PASSES : "" };
  });
}

/** The path without empty, `.` and `..` segments, or `undefined` if it leaves the root. */
function cleanPath(path: string): string | undefined {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") {
      if (names.pop() === undefined && !path.startsWith("/")) return undefined;
    } else if (name && name !== ".") names.push(name);
  }
  return names.join("/");
}

/** If the pattern is invalid, the result is the reason. */
function parseDockerPattern(pattern: string, ignoreCase: boolean | undefined): Sequence | string {
  if (/\\[\p{L}\p{N}]/u.test(pattern.replaceAll("\\\\", "__")))
    return `a backslash stands before a letter or digit, ${MAY_REFUSE}; separate folders with /`;

  const sequence: Sequence = [];
  const token = /\*\*\/?|\\?./suy;
  for (let match = token.exec(pattern); match; match = token.exec(pattern)) {
    const [text] = match;
    if (text.startsWith("**")) {
      const isLast = token.lastIndex === pattern.length;
      // Docker has a shortcut for `**` before literal text, with another meaning than elsewhere.
      const isSuffix = !match.index && text === "**" && !/[*?[\]\\]/.test(pattern.slice(2));
      sequence.push(
        ...(isLast || isSuffix ? anyText(isSuffix, isLast) : anyFolders(isAtSegmentStart(sequence))),
      );
    } else if (text === "[") {
      const set = readDockerClass(pattern, match.index, ignoreCase);
      if (typeof set === "string") return set;
      sequence.push(set);
      token.lastIndex = match.index + set.text.length;
    } else if (text === "\\") return `nothing follows the last backslash, ${MAY_REFUSE}; remove it`;
    else if (text.endsWith("/")) sequence.push(SLASH);
    else if (text === "*") sequence.push(STAR);
    else sequence.push({ symbol: text === "?" ? text : undefined, text: text.replace(/^\\/, ""), offset: 0 });
  }
  return sequence;
}

function readDockerClass(pattern: string, start: number, ignoreCase: boolean | undefined): Lexeme | string {
  const written = readClass(pattern, start, { escape: "\\", ignoreCase }, "^");
  if (!written) return `a "[" is never closed, ${MAY_REFUSE}; add "]", or write \\[ to match the character`;
  const text = pattern.slice(start, written.end);
  const members = text.slice(text[1] === "^" ? 2 : 1, -1);
  if (members.startsWith("]")) return `a class is empty, ${MAY_REFUSE}; write \\] to match "]"`;
  if (written.hasReversedRange) return `a range is reversed, ${MAY_REFUSE}; write its lower end first`;
  if (written.hasUnknownName) return `a class has a name that POSIX does not know, ${MAY_REFUSE}`;
  if (
    members
      .replace(/\\./gsu, "x")
      .replace(/[^-]-[^-]/gu, "x")
      .includes("-")
  )
    return `a - in a class is not part of a range, ${MAY_REFUSE}; write \\-`;
  return { symbol: "[", text, offset: 0, items: [written.set] };
}
