import { codeowners, dockerignore, gitignore, workflowPaths } from "@x/tokenized";
import type { Format } from "./Format.js";
import { whySuspect, whySuspectInGitignore, whySuspectInIgnoreFile, whyUnlikeNpm } from "./suspectLines.js";
import { workflowEntries } from "./workflowFilters.js";

const MAX_CODEOWNERS_BYTES = 3 * 2 ** 20;

/** One entry for each line. A CR alone ends none: the usual rule for the icons of macOS has one inside it. */
const BY_LINE: Pick<Format, "lineBreak" | "entriesOf"> = {
  lineBreak: /\r?\n/,
  entriesOf: (text) => ({ entries: text.split("\n").map((line, i) => ({ line: i + 1, text: line })) }),
};

function refusingUtf16(tool: string): Format["whyUnread"] {
  return (_, isUtf16) =>
    isUtf16 ? `${tool} does not read UTF-16, so no line of this file applies; save it as UTF-8` : undefined;
}

/** The kinds of rule file, by name, with the most telling signs last. A new one needs its dialect in `@x/tokenized`, and a row here. */
export const FORMATS: Readonly<Record<string, Format>> = {
  gitignore: {
    name: "gitignore",
    dialect: gitignore,
    label: ".gitignore",
    hint: "The last matching line decides, and nothing inside an ignored folder can be brought back.",
    fileNames: [
      { form: /(\.gitignore|\.gitignore_global|(^|\/)info\/exclude)$/i, shown: ".gitignore, info/exclude" },
      { form: /\.(prettier|eslint)ignore$/i, shown: ".prettierignore, .eslintignore", ignoreCase: true },
      { form: /\.npmignore$/i, shown: ".npmignore", ignoreCase: true, whyUnlike: whyUnlikeNpm },
    ],
    titles: { "+": "Now ignored", "-": "No longer ignored" },
    whyNotWidened: "a - row is a file that is no longer ignored",
    ...BY_LINE,
    whySuspect: whySuspectInGitignore,
    whyUnread: refusingUtf16("git"),
    whyNoEdits: (kind, rule) =>
      kind === "redundant" && rule.startsWith("!")
        ? "it is still needed if a parent folder's file, a global one or the tool's defaults ignore its matches"
        : undefined,
    signs: /^!?(node_modules|\.DS_Store|\.idea|\.vscode|__pycache__)\/?\*?\r?$/m,
  },
  codeowners: {
    name: "codeowners",
    dialect: codeowners,
    label: "CODEOWNERS",
    hint: "Each line is a pattern and its owners. The last matching line decides.",
    fileNames: [{ form: /(^|\/)CODEOWNERS(\.[^/]*)?$/i, shown: "CODEOWNERS" }],
    titles: { "+": "Now owned", "~": "Owners changed", "-": "No longer owned" },
    whyNotWidened: "a - or ~ row is a file that its owners no longer review",
    ...BY_LINE,
    whySuspect,
    whyUnread: (bytes) =>
      bytes >= MAX_CODEOWNERS_BYTES
        ? "GitHub does not read a CODEOWNERS file of 3 MB or more, so no file has an owner; merge lines with wildcards"
        : undefined,
    signs: /^[^#\s]\S*[ \t]+@[\w-]/m,
  },
  dockerignore: {
    name: "dockerignore",
    dialect: dockerignore,
    label: ".dockerignore",
    hint: "Every pattern starts at the root of the build context. The last matching line decides.",
    fileNames: [{ form: /\.dockerignore$/i, shown: ".dockerignore" }],
    titles: { "+": "Now left out", "-": "Now sent to the build" },
    whyNotWidened: "a - row is a file that now enters the build context",
    ...BY_LINE,
    whySuspect: whySuspectInIgnoreFile,
    whyUnread: refusingUtf16("Docker"),
    whyNoEdits: (_, __, hasExclusions) =>
      hasExclusions
        ? "BuildKit reads some files with ! lines in another way, so it may still matter there"
        : undefined,
    signs: /^(\*\*\/)?(Dockerfile\*?|\.dockerignore)\r?$/m,
    resembles: "gitignore",
  },
  workflow: {
    name: "workflow",
    dialect: workflowPaths,
    label: "Workflow paths",
    hint: "Paste a GitHub workflow, or its paths or paths-ignore. The last matching entry decides.",
    fileNames: [],
    titles: { "+": "Now matched by the filter", "-": "No longer matched by the filter" },
    entriesOf: workflowEntries,
    whySuspect,
    needsPassingLine: true,
    signs: /^[ \t]*(paths(-ignore)?:|- +['"]?[^\s:]*[*/])/m,
  },
};
