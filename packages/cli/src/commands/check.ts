import { CHECK_KINDS, checkRepository, counted, isNotice, Repository } from "@x/review";
import { compileGlob } from "@x/tokenized";
import { maxStepsOf } from "../analysis.js";
import { baseOf } from "../git/baseOf.js";
import { checkoutOf } from "../git/checkoutOf.js";
import { Git } from "../git/Git.js";
import { historyOf } from "../git/historyOf.js";
import { workTree } from "../git/workTree.js";
import { CHECK_HELP } from "../help.js";
import { formatFinding } from "../output/formatFinding.js";
import { Progress } from "../output/Progress.js";
import { COMMON_FLAGS, namesOf, readFlags, refuseTogether } from "../readFlags.js";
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
  const kinds = namesOf(flags.only, CHECK_KINDS);
  const maxSteps = maxStepsOf(flags);
  const exclusions = (flags.exclude ?? []).map((glob) => compileGlob(glob, { windows: false }));

  const progress = new Progress(shell.io.stderr);
  try {
    progress.show("listing the files");
    const git = Git.holding(folders[0] ?? ".", shell);
    const base = flags.base === undefined ? undefined : baseOf(git, flags.base);
    const tree = await workTree(git);
    const checkout = checkoutOf(git, shell.io.env);
    const { findings, rules } = checkRepository(new Repository(tree, checkout), {
      history: historyOf(git, tree, base),
      base: base && { repository: new Repository(base.tree, checkout), oldPaths: base.oldPaths },
      kinds,
      maxSteps,
      isExcluded: (file) => exclusions.some((matches) => matches(file)),
      onStep: (step) => progress.show(step),
    });
    progress.end();

    const form = flags.json ? "json" : flags.github ? "github" : "text";
    await shell.printAll(findings.map((finding) => formatFinding(finding, form)));
    shell.warn(`checked ${counted(rules, "rule")} against ${counted(tree.files.length, "file")}`);
    return findings.every(isNotice);
  } finally {
    progress.end();
  }
}
