import {
  describeVerdicts,
  Repository,
  type Subject,
  subjectOf,
  TOOLS,
  type Tree,
  type Verdict,
  verdictsOn,
} from "@x/review";
import { baseOf, changedFiles } from "../git/baseOf.js";
import { checkoutOf } from "../git/checkoutOf.js";
import { Git } from "../git/Git.js";
import { workTree } from "../git/workTree.js";
import { WHY_HELP } from "../help.js";
import { readPaths } from "../input/readPaths.js";
import { jsonLine } from "../output/jsonLine.js";
import { logSafe } from "../output/logSafe.js";
import { visible } from "../output/visible.js";
import { COMMON_FLAGS, namesOf, readFlags } from "../readFlags.js";
import type { Shell } from "../Shell.js";

const FLAGS = { ...COMMON_FLAGS, base: { type: "string" }, only: { type: "string" } } as const;

/** `xmatch why`. It succeeds whatever the answers are. */
export async function why(args: string[], shell: Shell): Promise<boolean> {
  const [flags, given] = readFlags(args, FLAGS);
  if (flags.help) return shell.print(WHY_HELP).then(() => true);
  if ((flags.base === undefined) === !given.length)
    throw new Error("why needs either paths, or --base and a commit");
  const asked = TOOLS.flatMap(({ asking, ...tool }) => (asking ? { ...tool, asking } : []));
  const only = namesOf(
    flags.only,
    asked.map(({ name }) => name),
  );

  const git = Git.holding(".", shell);
  const tree = await workTree(git);
  const repository = new Repository(tree, checkoutOf(git, shell.io.env));
  const subject =
    flags.base === undefined
      ? subjectOf(await readPaths(shell, given, git.root, repository.paths), repository)
      : changeSince(flags.base, git, tree, repository);
  if (shell.hasFailed) return false;

  let isSilent = true;
  for (const tool of asked.filter(({ name }) => only?.includes(name) !== false)) {
    const verdicts = verdictsOn(subject, tool, repository);
    if (!verdicts.length) continue;
    isSilent = false;
    if (flags.json)
      await shell.printAll(verdicts.map((verdict) => logSafe(jsonLine(recordOf(tool.name, verdict)))));
    else {
      const title =
        tool.asking.title + (subject.base && tool.asking.readsBase ? ", as the base has them" : "");
      const lines = describeVerdicts(verdicts, tool.asking).map((line) => `  ${logSafe(visible(line))}\n`);
      await shell.printAll([`${shell.paint("stdout", "bold", title)}\n`, ...lines]);
    }
  }
  if (isSilent)
    shell.warn(
      subject.files.length
        ? "no tool has rules for these paths"
        : flags.base
          ? "no file has changed"
          : "no path was given",
    );
  return true;
}

function changeSince(ref: string, git: Git, tree: Tree, { checkout }: Repository): Subject {
  const base = baseOf(git, ref);
  const files = changedFiles(git, base, tree);
  return { files, named: files, base: new Repository(base.tree, checkout) };
}

function recordOf(tool: string, { question: { file, name }, result, paths, rule, reason }: Verdict): object {
  return { tool, file, name, result, paths, rule: rule ?? null, reason };
}
