import { changesOtherFiles } from "@x/strings/internal";
import type { FileList, RuleLine } from "../rules/RuleFile.js";
import { type Edit, editedList } from "./Edit.js";
import { unlessTooHard } from "./unlessTooHard.js";

/**
 * The first edits that make the blocked `rule` decide its `example`, and change the result of no file that the
 * `blocked` lines do not name.
 */
export function checkedUnblocking(
  file: FileList,
  rule: RuleLine,
  by: RuleLine,
  example: string,
  blocked: readonly RuleLine[],
  maxSteps: number | undefined,
): Edit[] | undefined {
  const { library, listOptions, lists } = file.syntax;
  const own = file.lines[rule.line - 1];
  // The escape keeps a pattern that starts with # or ! from becoming a comment or an exception.
  const meant = blocked.map(({ pattern }) => pattern.slice(1).replace(/^[#!]/, "\\$&"));

  const passes = (edits: Edit[]) => {
    const list = editedList(file, edits);
    if (library.compileDecision(list, listOptions)(example)?.rule !== rule.pattern) return false;
    return unlessTooHard(
      () => !changesOtherFiles(file.list, list, meant, { ...listOptions, maxSteps }, lists),
    );
  };
  /** Replaces the blocking line, and puts lines above the blocked one. That moves down if the blocking line is later. */
  const editsOf = (replacement: string | undefined, added: string[]): Edit[] => {
    if (by.line < rule.line)
      return [
        replacement ? { line: by.line, lines: [replacement] } : { line: rule.line, lines: [...added, own] },
      ];
    return [
      { line: rule.line, lines: [] },
      { line: by.line, lines: [replacement ?? file.lines[by.line - 1], ...added, own] },
    ];
  };

  const contents = `${by.pattern.replace(/\/$/, "")}/*`;
  const replacements = /\/./.test(by.pattern) ? [contents] : [contents, `**/${contents}`];
  const added = ignoredFoldersOf(rule, example, file).flatMap((folder) => [`!${folder}/`, `${folder}/*`]);
  return [...replacements.map((line) => editsOf(line, [])), editsOf(undefined, added)].find(passes);
}

/** The patterns for the folders on the way to the matches of `rule`, from the first that is ignored. */
function ignoredFoldersOf({ pattern }: RuleLine, example: string, { decider }: FileList): string[] {
  const segments = pattern.replace(/^!\/?|\/$/g, "").split("/");
  const names = example.split("/");
  const folders: string[] = [];
  let depth = 0;
  segments.slice(0, -1).forEach((segment, i) => {
    // In a shortest match, `**` takes no segment.
    if (segment === "**") return;
    if (decider()(`${names.slice(0, ++depth).join("/")}/`)?.passes)
      folders.push(`/${segments.slice(0, i + 1).join("/")}`);
  });
  return folders;
}
