import type { PathList } from "../PathList.js";
import { folderOf, type Paths } from "../Paths.js";
import type { Check, Verdict } from "./Check.js";

/** Files that are not committed, each with the name of a committed file beside which it is to be expected. */
const PROBES = [
  { probe: "node_modules/x", shown: "node_modules", sign: /\/package\.json$/ },
  { probe: "__pycache__/x.pyc", shown: "__pycache__", sign: /\/[^/]*\.py$/ },
  { probe: ".env", shown: ".env", sign: /\/\.env\.[^/]*$/ },
];

/** The lines of a `.dockerignore` that are written as for git, where a name matches at every depth. */
export const rootOnly: Check = (lists, paths) =>
  lists.flatMap((list) => (list.kind === "dockerignore" ? rootOnlyLinesOf(list, paths) : []));

function rootOnlyLinesOf(list: PathList, paths: Paths): Verdict[] {
  if (!list.ruleFile) return [];
  const decide = list.ruleFile.decider();
  const isFile = (path: string) => paths.children.get(folderOf(path))?.has(path.slice(folderOf(path).length));

  return PROBES.flatMap(({ probe, shown, sign }): Verdict | [] => {
    const rule = list.ruleFile?.rules.get(decide(probe)?.index ?? -1);
    if (!rule?.result || /\/./.test(rule.pattern) || isFile(probe)) return [];
    const folder = paths.files
      .filter((file) => sign.test(file) && !decide(file)?.passes)
      .map(folderOf)
      .find((each) => !decide(each + probe) && !isFile(each + probe));
    if (folder === undefined) return [];
    const explanation = `matches only at the root, unlike in a .gitignore, so ${folder}${shown} enters the build context if it exists`;
    return { kind: "root-only", list, rule, explanation, suggestion: `**/${rule.pattern}` };
  });
}
