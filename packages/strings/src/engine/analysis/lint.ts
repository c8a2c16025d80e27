import type { ListSyntax } from "../rules/ListSyntax.js";
import { readRules } from "../rules/readRules.js";
import type { AnalysisOptions } from "./Budget.js";
import { Context } from "./Context.js";
import type { Finding, LintReport } from "./Finding.js";
import { lintOrdered } from "./lintOrdered.js";
import { lintUnordered } from "./lintUnordered.js";

/** `lintRules`, in any syntax. */
export function lint(
  sources: Iterable<string>,
  options: AnalysisOptions | undefined,
  syntax: ListSyntax,
): LintReport {
  const context = new Context(options, syntax);
  const { rules, invalid } = readRules(sources, context.settings);
  if (!context.settings.isOrdered)
    return { findings: lintUnordered(rules, context), prerequisites: new Map() };

  const { findings, prerequisites } = lintOrdered(rules, context);
  const invalidLines = invalid.map(
    ({ index, source, reason }): Finding => ({ kind: "invalid", index, rule: source, reason }),
  );
  return { findings: [...findings, ...invalidLines].sort((a, b) => a.index - b.index), prerequisites };
}
