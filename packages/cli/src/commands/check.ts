import { counted } from "@x/review";
import { compileGlob } from "@x/tokenized";
import { kindsOf, maxStepsOf } from "../analysis.js";
import { checkTree } from "../check/checkTree.js";
import { formatReport } from "../check/formatReport.js";
import { listsOf } from "../check/listsOf.js";
import { inOrder, isNotice, KINDS } from "../check/Report.js";
import { sinceBase } from "../check/sinceBase.js";
import { baseOf } from "../check/trees/baseOf.js";
import { rootOf } from "../check/trees/git.js";
import { workTree } from "../check/trees/workTree.js";
import { CHECK_HELP } from "../help.js";
import { Progress } from "../output/Progress.js";
import { COMMON_FLAGS, readFlags, refuseTogether } from "../readFlags.js";
import type { Shell } from "../Shell.js";

const FLAGS = {
  ...COMMON_FLAGS,
  base: { type: "string" },
  only: { type: "string" },
  exclude: { type: "string", multiple: true },
  github: { type: "boolean" },
  "max-steps": { type: "string" },
} as const;

/** `xmatch check`. It succeeds if there is no finding, whatever the notices. */
export async function check(args: string[], shell: Shell): Promise<boolean> {
  const [flags, folders] = readFlags(args, FLAGS);
  if (flags.help) return shell.print(CHECK_HELP).then(() => true);
  if (folders.length > 1) throw new Error("check takes one folder");
  refuseTogether(flags, "json", ["github"]);
  const kinds = kindsOf(flags.only, KINDS);
  const exclusions = (flags.exclude ?? []).map((glob) => compileGlob(glob, { windows: false }));
  const isExcluded = (file: string) => exclusions.some((matches) => matches(file));

  const progress = new Progress(shell.io.stderr);
  const settings = { maxSteps: maxStepsOf(flags), onStep: (step: string) => progress.show(step) };
  try {
    progress.show("listing the files");
    const root = await rootOf(shell.resolve(folders[0] ?? "."));
    const [tree, base] = await Promise.all([
      workTree(root),
      flags.base === undefined ? undefined : baseOf(root, flags.base),
    ]);
    progress.show("reading the rule files");
    const found = await listsOf(tree, isExcluded);
    let reports = checkTree(found, settings);
    if (base) reports = await sinceBase(reports, found, base, settings);
    progress.end();

    const shown = inOrder(reports.filter(({ kind }) => kinds?.includes(kind) !== false));
    const form = flags.json ? "json" : flags.github ? "github" : "text";
    await shell.printAll(shown.map((report) => formatReport(report, form)));
    const rules = found.lists.reduce((sum, list) => sum + list.rules.length, 0);
    shell.warn(`checked ${counted(rules, "rule")} against ${counted(tree.files.length, "file")}`);
    return shown.every(isNotice);
  } finally {
    progress.end();
  }
}
