import { ParseError } from "@x/expression";
import { parsePart, quote } from "@x/expression/internal";
import { type InvalidLine, patternOf, type ValidLine } from "@x/strings/internal";
import { paths } from "../dialects/paths.js";
import type { RuleFileOptions } from "../syntax/options.js";
import { ANY_SEGMENT } from "../syntax/segments.js";
import { fileDialect } from "./fileDialect.js";
import { fileLanguage } from "./fileLanguage.js";
import { parseGitPattern } from "./parseGitPattern.js";

/** `@user`, `@org/team` or an e-mail address. */
const OWNER = /^(?:@[\w-]+(?:\/[\w.-]+)?|[^@,;<>]+@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)+)$/u;

/** A heading of GitLab, such as `[Docs]`, `^[Docs][2]` or `[Front end]`. */
const SECTION = /^\^?\[[^\]]+\](?:\[\d+\])?(?:\s|$)/;

/**
 * Reads the lines of a CODEOWNERS file as GitHub does. The last line that matches a file decides, and the file passes
 * if that line names an owner. `compileDecision` also returns the owners.
 *
 * @example
 * compileDecision(["* @all", "/src/ @org/core"], codeowners)("src/a.ts")?.owners; // ["@org/core"]
 */
export const codeowners: Readonly<RuleFileOptions> = /* @__PURE__ */ fileDialect(
  "codeowners",
  /* @__PURE__ */ fileLanguage({ segmentation: /* @__PURE__ */ paths([]), readLine: readCodeownersLine }),
);

function readCodeownersLine(
  line: string,
  ignoreCase: boolean | undefined,
): ValidLine | InvalidLine | undefined {
  const words: string[] = [];
  let end = 0;
  const word = /(?:\\.|[\S\ufeff])+/gs;
  for (let match = word.exec(line); match && !match[0].startsWith("#"); match = word.exec(line)) {
    words.push(match[0]);
    end = word.lastIndex;
  }
  if (!words.length) return undefined;
  const source = line.slice(line.indexOf(words[0]), end);
  const [text, ...owners] = words;
  if (SECTION.test(source)) {
    const reason = "This looks like a section of GitLab's CODEOWNERS format, which is not supported";
    throw new ParseError(reason, "gitlab-section", line, end - source.length);
  }

  const parsed =
    unsupportedIn(text, owners) ??
    parsePart(line, end - source.length, text, () => parseGitPattern(text, ignoreCase));
  if (typeof parsed === "string") return { source, reason: parsed };
  const patterns = parsed.isForFolders ? [] : [patternOf(parsed.parts)];
  // A line also matches every file below a folder that it matches, unless it ends in `/*`.
  if (!text.endsWith("/*")) patterns.push(patternOf([...parsed.parts, ANY_SEGMENT, 0]));
  const result = [...new Set(owners.map((owner) => owner.toLowerCase()))].sort().join(" ");
  return { source, text, patterns, result, owners };
}

/** Why GitHub skips a line, although git would read its pattern. */
function unsupportedIn(pattern: string, owners: string[]): string | undefined {
  if (pattern.startsWith("!"))
    return "GitHub does not support !; to leave files unowned, write their pattern without owners";
  if (pattern.startsWith("\\#"))
    return "GitHub does not support \\# at the start of a line; start the pattern with / or **/";
  if (/[[\]]/.test(pattern.replace(/\\./gs, ""))) {
    return "GitHub does not support classes; write one line for each name, or escape [ and ] with a backslash";
  }
  const stray = owners.find((owner) => !OWNER.test(owner));
  return (
    stray &&
    `${quote(stray)} is not an owner; write @user, @org/team or an e-mail address, separated by spaces`
  );
}
