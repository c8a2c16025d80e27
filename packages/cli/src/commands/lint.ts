import {
  type FileList,
  type Finding,
  findingsOf,
  MAX_SHOWN,
  placeOf,
  type RuleFile,
  type RuleLine,
} from "@x/review";
import { ANALYSIS_FLAGS, checkOneInput, maxStepsOf, tooHardReason } from "../analysis.js";
import { fixFile } from "../fixFile.js";
import { LINT_HELP } from "../help.js";
import { nameReader } from "../input/nameReader.js";
import { labelOf, readInput } from "../input/readLines.js";
import { readRules, type SavedFile } from "../input/readRules.js";
import { formatFinding } from "../output/formatFinding.js";
import { ruleRecord } from "../output/ruleText.js";
import { namesOf, readFlags, refuseTogether } from "../readFlags.js";
import type { Shell } from "../Shell.js";
import { syntaxFor, UnknownFile } from "../syntaxFlags.js";

const FLAGS = { ...ANALYSIS_FLAGS, only: { type: "string" }, fix: { type: "boolean" } } as const;

const KINDS: readonly Finding["kind"][] = [
  "shadowed",
  "excluded",
  "idle",
  "invalid",
  "suspect",
  "blocked",
  "overridden",
  "redundant",
  "unused",
];

/** `xmatch lint`. It succeeds if there is nothing left to report. */
export async function lint(args: string[], shell: Shell): Promise<boolean> {
  const [flags, paths] = readFlags(args, FLAGS);
  if (flags.help) return shell.print(LINT_HELP).then(() => true);
  if (!paths.length) throw new Error("lint needs a rule file, or - for standard input");
  if (flags.names === "-") checkOneInput([...paths, flags.names]);
  if (flags.fix && paths.includes("-"))
    throw new Error("--fix changes a file, so it cannot read standard input");
  refuseTogether(flags, "fix", ["names"]);
  const settings = { maxSteps: maxStepsOf(flags), kinds: namesOf(flags.only, KINDS) };
  if (settings.kinds?.includes("unused") && flags.names === undefined)
    throw new Error("--only unused needs --names");

  const files: [path: string, file: SavedFile][] = [];
  for (const path of paths) {
    try {
      const file = await readRules(shell, path, syntaxFor(shell, flags, [path]), true);
      if (file) files.push([path, file]);
    } catch (error) {
      // One file of another tool does not keep the others from being linted.
      if (!(error instanceof UnknownFile)) throw error;
      shell.reportError(error);
    }
  }
  const wantsUnused = flags.names !== undefined && settings.kinds?.includes("unused") !== false;
  const unused = wantsUnused
    ? await unusedLines(
        shell,
        files.map(([, file]) => file),
        flags.names as string,
      )
    : undefined;

  let isClean = true;
  for (const [i, [path, file]] of files.entries()) {
    const label = labelOf(path);
    try {
      // A line is unused only if it has no other finding, even one that --only leaves out.
      const { deleted, left } = flags.fix
        ? fixFile(shell, path, file, settings)
        : {
            deleted: [],
            left: findingsOf(file, label, unused ? { ...settings, kinds: undefined } : settings),
          };
      await shell.printAll(deleted.map((finding) => format(finding, flags.json, true)));

      const { findings, tooHard } = left;
      for (const finding of findings) unused?.[i].delete(keyOf(finding));
      const idle = Array.from(
        unused?.[i].values() ?? [],
        (rule): Finding => ({
          ...placeOf(label, rule),
          kind: "unused",
          cause: "is unused",
          reason: "it decides none of the names",
        }),
      );
      const shown = [...findings, ...idle]
        .filter(({ kind }) => settings.kinds?.includes(kind) !== false)
        .sort((a, b) => a.line - b.line);
      isClean &&= !shown.length;
      await shell.printAll(shown.map((finding) => format(finding, flags.json)));
      for (const { rule, maxSteps } of tooHard.slice(0, MAX_SHOWN))
        shell.reportError(new Error(tooHardReason(maxSteps)), `${label}:${rule.line}`);
      if (tooHard.length > MAX_SHOWN)
        shell.reportError(new Error(`${tooHard.length - MAX_SHOWN} more rules are too hard`), label);
    } catch (error) {
      shell.reportError(error, label);
    }
  }
  return isClean;
}

/** Lists that share their lines have a rule each, with the same key. */
function keyOf({ line, pattern }: Pick<RuleLine, "line" | "pattern">): string {
  return `${line} ${pattern}`;
}

/** For each file, the rules that decide none of the names, by their keys. There is no result if the names cannot be read. */
async function unusedLines(
  shell: Shell,
  files: RuleFile[],
  names: string,
): Promise<Map<string, RuleLine>[] | undefined> {
  const at = (line: number) => `${labelOf(names)}:${line}: `;
  const nameReaders = new Map(
    files.map(({ syntax }) => [syntax.format, nameReader(shell, syntax, at, syntax.format ? [] : files)]),
  );
  const readers = files.map(({ syntax, lists }) => {
    const read = nameReaders.get(syntax.format);
    const used = new Set<RuleLine | undefined>();
    const use = ({ rules, decider }: FileList, name: string) =>
      used.add(rules.get(decider()(name)?.index ?? -1));
    const take = (written: string, line: number) => {
      const name = read?.(written, line);
      if (name === undefined) return;
      for (const list of lists) {
        use(list, name);
        // A line such as `!*/` decides only folders, and the names are usually files.
        if (syntax.language.format?.inherits)
          for (const { index } of name.matchAll(/\//g)) use(list, name.slice(0, index + 1));
      }
    };
    const unused = () =>
      new Map(
        lists
          .flatMap(({ rules }) => [...rules.values()])
          .flatMap((rule) => (used.has(rule) ? [] : [[keyOf(rule), rule]])),
      );
    return { unused, take };
  });

  const wasRead = await readInput(shell, names, ({ first, lines }) => {
    for (const { take } of readers) for (const [i, name] of lines.entries()) take(name, first + i);
    return false;
  });
  return wasRead ? readers.map(({ unused }) => unused()) : undefined;
}

function format(finding: Finding, json: boolean | undefined, fixed?: true): string {
  const { kind, by, reason } = finding;
  const more = {
    by: ruleRecord(by),
    reason: kind === "invalid" || kind === "suspect" ? reason : undefined,
    fixed,
  };
  return formatFinding(finding, json ? "json" : "text", more);
}
