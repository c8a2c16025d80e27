import type { ParseError } from "@x/expression";
import { readRuleFile, syntaxOf } from "@x/review";
import { FLAG_NAMES } from "../../syntaxFlags.js";
import { skipped } from "../Report.js";
import type { ListReader } from "./ListReader.js";

/** Reads a file that has one rule on each line: CODEOWNERS, or an ignore file. */
export const lineList: ListReader = ({ kind, file, text, lines }, report) => {
  const syntax = syntaxOf({ dialect: kind });
  const ruleFile = readRuleFile(text, syntax, FLAG_NAMES);
  const { errors } = ruleFile;
  const section = errors.find(({ error }) => (error as ParseError).code === "gitlab-section");
  if (section) {
    const rule = { line: section.line as number, pattern: "" };
    report(skipped(file, "it has the sections of GitLab, which change what its lines mean", rule));
    return [];
  }

  for (const { error, line } of errors)
    report(skipped(file, error.message, line ? { line, pattern: lines[line - 1] } : undefined));
  const rules = [...ruleFile.rules.values()];
  return [
    {
      kind,
      file,
      syntax,
      rules,
      oddities: ruleFile.oddities,
      ruleFile: errors.length ? undefined : ruleFile,
    },
  ];
};
