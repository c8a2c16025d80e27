import { ParseError } from "@x/expression";
import type { Oddity } from "@x/review";
import {
  eventsOf,
  fileOfEntries,
  repeated,
  syntaxOf,
  type WorkflowFilter,
  workflowFilters,
  YamlFile,
} from "@x/review";
import { skipped } from "../Report.js";
import { type ListReader, unreadYaml } from "./ListReader.js";

/** Reads each `paths` and `paths-ignore` of a workflow. */
export const workflowLists: ListReader = ({ kind, file, text, lines }, report) => {
  const yaml = new YamlFile(text);
  if (yaml.fault) {
    report(unreadYaml(file, yaml.fault, "GitHub cannot run this workflow"));
    return [];
  }

  const syntax = syntaxOf({ dialect: kind });
  const filters = workflowFilters(yaml, eventsOf(yaml));
  return filters.map((filter) => {
    const { event, key, entries } = filter;
    const ruleFile = fileOfEntries(
      filters.some((other) => isCopy(filter, other)) ? repeated(filter) : filter,
      lines,
      syntax,
    );
    const refused = ruleFile.errors.flatMap(({ error, line }) =>
      error instanceof ParseError ? { error, line } : [],
    );
    for (const { error, line = 1 } of refused)
      report(skipped(file, error.message, { line, pattern: error.source }));

    const oddities: Oddity[] = [
      ...ruleFile.oddities.filter((each) => each.kind === "invalid"),
      ...entries.flatMap(({ line, text: pattern, fault }): Oddity | [] =>
        fault ? { kind: "invalid", rule: { line, pattern, result: "" }, reason: fault } : [],
      ),
    ];
    const rules = [...ruleFile.rules.values()];
    const hasOnlyExclusions = entries.every((entry) => entry.text.startsWith("!"));
    return {
      kind,
      file,
      event,
      key,
      syntax,
      rules,
      oddities,
      hasOnlyExclusions,
      ruleFile: refused.length ? undefined : ruleFile,
    };
  });
};

/** Whether two filters have the same entries, on other lines. */
function isCopy({ entries }: WorkflowFilter, other: WorkflowFilter): boolean {
  return (
    entries.length === other.entries.length &&
    entries.every(({ text, line }, i) => text === other.entries[i].text && line !== other.entries[i].line)
  );
}
