import { ANALYSIS_FLAGS, analyse, checkOneInput, maxStepsOf } from "../analysis.js";
import { LINT_HELP } from "../help.js";
import { labelOf, readInput } from "../input/readLines.js";
import { readRules } from "../input/readRules.js";
import { jsonLine, print, printAll, shown } from "../output/print.js";
import { reportError } from "../output/report.js";
import { ruleRecord } from "../output/ruleText.js";
import { choose, readFlags } from "../readFlags.js";
import { type DeadLine, deadLinesOf } from "../shared/deadLinesOf.js";
import type { RuleFile, RuleLine } from "../shared/RuleFile.js";
import { syntaxFor } from "../syntaxFlags.js";
import { watchNames } from "../warnings/watchNames.js";

const FLAGS = { ...ANALYSIS_FLAGS, only: { type: "string" } } as const;

const KINDS: Record<DeadLine["kind"], true> = {
  shadowed: true,
  excluded: true,
  idle: true,
  invalid: true,
  blocked: true,
  overridden: true,
  redundant: true,
  unused: true,
};

/** `xmatch lint`. It succeeds if there is nothing to report. */
export async function lint(args: string[]): Promise<boolean> {
  const [flags, paths] = readFlags(args, FLAGS);
  if (flags.help) return print(LINT_HELP).then(() => true);
  if (!paths.length) throw new Error("lint needs a rule file, or - for standard input");
  if (flags.names === "-") checkOneInput([...paths, flags.names]);
  const maxSteps = maxStepsOf(flags);
  const only = flags.only?.split(",").map((kind) => kind.trim());
  for (const kind of only ?? []) choose("only", kind, KINDS);
  if (only?.includes("unused") && flags.names === undefined) throw new Error("--only unused needs --names");

  const files: [path: string, file: RuleFile][] = [];
  for (const path of paths) {
    const file = await readRules(path, syntaxFor(flags, [path]));
    if (file) files.push([path, file]);
  }
  const unused =
    flags.names === undefined
      ? undefined
      : await unusedLines(
          files.map(([, file]) => file),
          flags.names,
        );

  let isClean = true;
  for (const [i, [path, file]] of files.entries()) {
    try {
      const dead = analyse(() => deadLinesOf(file, maxSteps), [file], [path]);
      for (const { rule } of dead) unused?.[i].delete(rule);
      const explanation = "is unused: it decides none of the names; delete it if they are complete";
      const findings = [
        ...dead,
        ...Array.from(unused?.[i] ?? [], (rule): DeadLine => ({ kind: "unused", rule, explanation })),
      ]
        .filter(({ kind }) => !only || only.includes(kind))
        .sort((a, b) => a.rule.line - b.rule.line);
      isClean &&= !findings.length;
      await printAll(findings.map((finding) => format(finding, labelOf(path), flags.json)));
    } catch (error) {
      reportError(error);
    }
  }
  return isClean;
}

/** For each file, the lines that decide none of the names. There is no result if the names cannot be read. */
async function unusedLines(files: RuleFile[], names: string): Promise<Set<RuleLine>[] | undefined> {
  const readers = files.map(({ syntax, rules, decider }) => {
    const decide = decider();
    const unused = new Set(rules.values());
    const use = (name: string) => unused.delete(rules.get(decide(name)?.index ?? -1) as RuleLine);
    const useWithFolders = (name: string) => {
      use(name);
      // A line such as `!*/` decides only folders, and the names are usually files.
      for (const { index } of name.matchAll(/\//g)) use(name.slice(0, index + 1));
    };
    return { unused, use: syntax.language.format?.inherits ? useWithFolders : use };
  });
  const watches = [
    ...new Map(files.map(({ syntax }) => [syntax.settings.dialect, watchNames(syntax)])).values(),
  ];
  const wasRead = await readInput(names, ({ first, lines }) => {
    for (const watch of watches) watch(lines, (i) => `${labelOf(names)}:${first + i}: `);
    for (const { use } of readers) for (const name of lines) use(name);
    return false;
  });
  return wasRead ? readers.map(({ unused }) => unused) : undefined;
}

function format(
  { kind, rule, by, reason, explanation }: DeadLine,
  file: string,
  json: boolean | undefined,
): string {
  const { line, pattern } = rule;
  return json
    ? jsonLine({ file, line, pattern, kind, by: ruleRecord(by), reason })
    : `${shown(`${file}:${line}: ${pattern} ${explanation}`)}\n`;
}
