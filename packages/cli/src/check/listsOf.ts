import { FORMATS, lineBreakOf } from "@x/review";
import { decode, encodingOf } from "../input/decode.js";
import type { ListReader } from "./lists/ListReader.js";
import { labelerList } from "./lists/labelerList.js";
import { lineList } from "./lists/lineList.js";
import { workflowLists } from "./lists/workflowLists.js";
import type { PathList } from "./PathList.js";
import { Paths } from "./Paths.js";
import { type Report, skipped } from "./Report.js";
import type { Tree } from "./trees/Tree.js";

/** GitHub reads the first of these that exists. */
const CODEOWNERS_PLACES = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS"];

const READERS: Record<PathList["kind"], ListReader> = {
  workflow: workflowLists,
  labeler: labelerList,
  codeowners: lineList,
  gitignore: lineList,
  dockerignore: lineList,
};

/** The rule files of a tree. */
export interface FoundLists {
  readonly paths: Paths;
  readonly lists: readonly PathList[];
  /** What came up while they were read. */
  readonly reports: readonly Report[];
  /** By rule file: its kind, and its lines if it was read. */
  readonly files: ReadonlyMap<string, { kind: PathList["kind"]; lines: readonly string[] }>;
  /** The CODEOWNERS file that GitHub reads. */
  readonly codeowners: string | undefined;
}

/** Finds and reads the rule files of `tree`, except those that are excluded. */
export async function listsOf(
  tree: Tree,
  isExcluded: (file: string) => boolean = () => false,
): Promise<FoundLists> {
  const names = tree.files.filter((file) => kindOf(file) && !tree.submodules.has(file));
  const contents = await tree.read(names);
  const texts = contents.map((content) => (typeof content === "string" ? "" : decode(content)));
  const codeowners = CODEOWNERS_PLACES.find((place) => names.includes(place));
  // That action keeps RegExps for the text of issues in the labeler's file.
  const hasIssueLabeler = names.some(
    (file, i) => kindOf(file) === "workflow" && texts[i].includes("issue-labeler"),
  );

  const lists: PathList[] = [];
  const reports: Report[] = [];
  const files = new Map<string, { kind: PathList["kind"]; lines: string[] }>();
  const report = (each: Report) => void reports.push(each);
  for (const [i, file] of names.entries()) {
    if (isExcluded(file)) continue;
    const [kind, content, text] = [kindOf(file) as PathList["kind"], contents[i], texts[i]];
    const lines = text.replace(/^\ufeff/, "").split(lineBreakOf(FORMATS[kind]));
    files.set(file, { kind, lines });

    const whyUnread =
      kind === "codeowners" && file !== codeowners
        ? `GitHub reads only ${codeowners}, so no line of this file applies; move the lines that you need there`
        : typeof content !== "string" &&
          FORMATS[kind]?.whyUnread?.(content.length, encodingOf(content) !== "utf-8" || text.includes("\0"));
    if (whyUnread) report({ file, line: 1, kind: "unread", pattern: "", message: whyUnread });
    else if (typeof content === "string") report(skipped(file, content));
    else if (kind === "labeler" && hasIssueLabeler)
      report(skipped(file, "a workflow names issue-labeler, which keeps RegExps there"));
    else lists.push(...READERS[kind]({ kind, file, text, lines }, report));
  }
  return { paths: new Paths(tree.files, tree.submodules), lists, reports, files, codeowners };
}

function kindOf(file: string): PathList["kind"] | undefined {
  if (file === ".gitignore" || file.endsWith("/.gitignore")) return "gitignore";
  if (file === ".dockerignore") return "dockerignore";
  if (CODEOWNERS_PLACES.includes(file)) return "codeowners";
  if (/^\.github\/workflows\/[^/]+\.ya?ml$/.test(file)) return "workflow";
  return /^\.github\/labeler\.ya?ml$/.test(file) ? "labeler" : undefined;
}
