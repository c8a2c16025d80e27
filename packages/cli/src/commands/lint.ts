import type { LineFinding } from "@x/review";
import { findingsOf, MAX_SHOWN, type RuleFile, type RuleLine } from "@x/review";
import { ANALYSIS_FLAGS, checkOneInput, kindsOf, maxStepsOf, tooHardReason } from "../analysis.js";
import { fixFile } from "../fixFile.js";
import { UnknownFile } from "../formatOfFile.js";
import { LINT_HELP } from "../help.js";
import { nameReader } from "../input/nameReader.js";
import { labelOf, readInput } from "../input/readLines.js";
import { readRules } from "../input/readRules.js";
import { jsonLine } from "../output/jsonLine.js";
import { logSafe, reportLine } from "../output/logSafe.js";
import { ruleRecord } from "../output/ruleText.js";
import { readFlags, refuseTogether } from "../readFlags.js";
import type { Shell } from "../Shell.js";
import { syntaxFor } from "../syntaxFlags.js";

const FLAGS = { ...ANALYSIS_FLAGS, only: { type: "string" }, fix: { type: "boolean" } } as const;

const KINDS: readonly LineFinding["kind"][] = [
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
  const settings = { maxSteps: maxStepsOf(flags), kinds: kindsOf(flags.only, KINDS) };
  if (settings.kinds?.includes("unused") && flags.names === undefined)
    throw new Error("--only unused needs --names");

  const files: [path: string, file: RuleFile & { bytes: Buffer }][] = [];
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
        ? await fixFile(shell.resolve(path), file, settings)
        : { deleted: [], left: findingsOf(file, unused ? { ...settings, kinds: undefined } : settings) };
      await shell.printAll(
        deleted.map((each) =>
          format({ ...each, explanation: `was ${each.kind}, and is deleted` }, label, flags.json, true),
        ),
      );

      const { findings, tooHard } = left;
      for (const { rule } of findings) unused?.[i].delete(rule);
      const explanation = "is unused: it decides none of the names";
      const shown = [
        ...findings,
        ...Array.from(unused?.[i] ?? [], (rule): LineFinding => ({ kind: "unused", rule, explanation })),
      ]
        .filter(({ kind }) => settings.kinds?.includes(kind) !== false)
        .sort((a, b) => a.rule.line - b.rule.line);
      isClean &&= !shown.length;
      await shell.printAll(shown.map((finding) => format(finding, label, flags.json)));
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

/** For each file, the lines that decide none of the names. There is no result if the names cannot be read. */
async function unusedLines(
  shell: Shell,
  files: RuleFile[],
  names: string,
): Promise<Set<RuleLine>[] | undefined> {
  const placeOf = (line: number) => `${labelOf(names)}:${line}: `;
  const nameReaders = new Map(
    files.map(({ syntax }) => [syntax.settings.dialect, nameReader(shell, syntax, placeOf)]),
  );
  const readers = files.map(({ syntax, rules, decider }) => {
    const [read, decide] = [nameReaders.get(syntax.settings.dialect), decider()];
    const unused = new Set(rules.values());
    const use = (name: string) => unused.delete(rules.get(decide(name)?.index ?? -1) as RuleLine);
    const take = (written: string, line: number) => {
      const name = read?.(written, line);
      if (name === undefined) return;
      use(name);
      // A line such as `!*/` decides only folders, and the names are usually files.
      if (syntax.language.format?.inherits)
        for (const { index } of name.matchAll(/\//g)) use(name.slice(0, index + 1));
    };
    return { unused, take };
  });

  const wasRead = await readInput(shell, names, ({ first, lines }) => {
    for (const { take } of readers) for (const [i, name] of lines.entries()) take(name, first + i);
    return false;
  });
  return wasRead ? readers.map(({ unused }) => unused) : undefined;
}

function format(
  { kind, rule, by, reason, edits, explanation }: LineFinding,
  file: string,
  json: boolean | undefined,
  fixed?: true,
): string {
  const { line, pattern } = rule;
  return json
    ? logSafe(jsonLine({ file, line, pattern, kind, by: ruleRecord(by), reason, edits, fixed }))
    : reportLine(file, line, `${pattern} ${explanation}`);
}
