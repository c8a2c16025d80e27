import { type AnalysisSyntax, diff, type FileFormat } from "@x/strings/internal";
import { gitignore } from "@x/tokenized";
import { tokenizedAnalysis } from "@x/tokenized/internal";
import { BY_LINE, type DeletionEffect, type Format, type ReviewOptions } from "../rules/Format.js";
import { whySuspectInIgnoreFile, withoutLiterals } from "../rules/suspectLines.js";

/** A `.gitignore`, and the files that other tools read in the same way. */
export const gitignoreFormat: Format = {
  name: "gitignore",
  dialect: gitignore,
  label: ".gitignore",
  hint: "The last matching line decides, and nothing inside an ignored folder can be brought back.",
  fileNames: [
    {
      form: /(\.gitignore|\.gitignore_global|(^|\/)info\/exclude|git\/ignore)$/i,
      shown: ".gitignore, info/exclude, git/ignore",
    },
    { form: /\.(prettier|eslint)ignore$/i, shown: ".prettierignore, .eslintignore", ignoreCase: true },
    { form: /\.npmignore$/i, shown: ".npmignore", ignoreCase: true, whyUnlike: whyUnlikeNpm },
    { form: /gitignore[^/]*$/i, isWeak: true },
  ],
  titles: { "+": "Now ignored", "-": "No longer ignored" },
  whyNotWidened: "a - row is a file that is no longer ignored",
  ...BY_LINE,
  hasNoEndComments: true,
  whySuspect: whySuspectInGitignore,
  whyUnread: (_, isUtf16) =>
    isUtf16 ? "git does not read UTF-16, so no line of this file applies; save it as UTF-8" : undefined,
  effectOfDeletion,
  signs: /^!?(node_modules|\.DS_Store|\.idea|\.vscode|__pycache__)\/?\*?\r?$/m,
};

/** Reads what a file says of each path itself: that it is ignored, that it is brought back, or nothing. */
const STATEMENTS: AnalysisSyntax = {
  ...tokenizedAnalysis,
  languageOf(options, extra) {
    const language = tokenizedAnalysis.languageOf(options, extra);
    const { readLine, readLines } = language.format as FileFormat;
    const stating: FileFormat["readLines"] = (lines) =>
      readLines(lines).map((rule) => ({ ...rule, result: rule.result || "brought back" }));
    return { ...language, format: { readLine, readLines: stating } };
  },
};

/**
 * git also goes by the files above and below this one, and may ignore case. Whatever those add, its answers stay the
 * same if this file still says the same of every path, with and without ignoring case.
 */
function effectOfDeletion(
  before: readonly string[],
  after: readonly string[],
  { maxSteps }: ReviewOptions,
): DeletionEffect {
  const changesIf = (ignoreCase: boolean) =>
    diff(before, after, { ...gitignore, ignoreCase, maxSteps } as object, STATEMENTS);
  const changes = changesIf(false);
  if (!changes.length)
    return {
      changes: changesIf(true),
      whyNeeded: "it is still needed where git ignores case, as on macOS and Windows",
    };
  const whyNeeded = changes[0].before?.rule.startsWith("!")
    ? "it is still needed if a parent folder's file, a global one or the tool's defaults ignore its matches"
    : "it is still needed if another ignore file has a ! line for its folder or its matches";
  return { changes, whyNeeded };
}

/** What is suspect in `.gitignore`. */
function whySuspectInGitignore(line: string, rule: string | undefined): string | undefined {
  const common = whySuspectInIgnoreFile(line, rule);
  if (common || !rule?.trim()) return common;
  if (/^!?[ \t]/.test(rule)) return "git reads leading white space as part of the pattern; remove it";
  if (withoutLiterals(rule).endsWith("\t")) return "git reads a final tab as part of the pattern; remove it";
  return /[\p{L}\p{N}]\\[\p{L}\p{N}]/u.test(rule)
    ? "git reads a backslash as an escape, also on Windows; separate folders with /"
    : undefined;
}

/** Why npm reads a line of `.npmignore` in another way than git would. */
function whyUnlikeNpm(rule: string): string | undefined {
  const forms: [RegExp, string][] = [
    [/\{[^{]*\}/, "braces"],
    [/[@?+*!]\(/, "groups"],
    [/^\s+[^\s#]/, "leading white space"],
    [/^!.*\/./, "a ! line with a / before its end"],
  ];
  const form = forms.find(([each]) => each.test(rule.replace(/\\[^/]/g, "x")))?.[1];
  return form && `npm reads ${form} in its own way; to see what it packs, run npm pack --dry-run`;
}
