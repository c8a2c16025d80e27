import type { Finding } from "@x/strings";
import { ANALYSIS_FLAGS, analyse, analysisOptions } from "../analysis.js";
import { LINT_HELP } from "../help.js";
import { labelOf } from "../input/readLines.js";
import { readRules } from "../input/readRules.js";
import { languageOf } from "../language.js";
import { jsonLine, print, printAll, shown } from "../output/print.js";
import { reportError } from "../output/report.js";
import { listed, type Rule, recordOf } from "../RuleSet.js";
import { readFlags } from "../readFlags.js";

/** `xmatch lint`. It succeeds if there is nothing to report. */
export async function lint(args: string[]): Promise<boolean> {
  const [flags, files] = readFlags(args, ANALYSIS_FLAGS);
  if (flags.help) return print(LINT_HELP).then(() => true);
  if (!files.length) throw new Error("lint needs a rule file, or - for standard input");
  const language = languageOf(flags);
  const options = analysisOptions(language, flags);

  let isClean = true;
  for (const file of files) {
    const label = labelOf(file);
    const rules = (await readRules(file, language))?.list() ?? [];
    const list = rules.map(listed);
    const format = ({ kind, index, by }: Finding) => {
      const [rule, other] = [rules[index], by === undefined ? undefined : rules[by]];
      return flags.json
        ? jsonLine({ file: label, line: rule.line, pattern: rule.pattern, kind, by: recordOf(other) })
        : `${shown(`${label}:${rule.line}: ${sentenceOf(kind, rule, other)}`)}\n`;
    };
    try {
      const findings = analyse(
        () => language.verbs.lintRules(list, options),
        (rule) => `${label}:${rules[list.indexOf(rule)].line}`,
      );
      isClean &&= !findings.length;
      await printAll(findings.map(format));
    } catch (error) {
      reportError(error);
    }
  }
  return isClean;
}

function sentenceOf(kind: Finding["kind"], { pattern }: Rule, other: Rule | undefined): string {
  if (!other) return `${pattern} is idle: no rule lets in a name that it excludes`;
  return `${pattern} is ${kind} by ${other.pattern} on line ${other.line}`;
}
