import type { AnalysisSyntax } from "../rules/ListSyntax.js";
import { readRules } from "../rules/readRules.js";
import type { AnalysisOptions } from "./Budget.js";
import { Context, type TooHardListener } from "./Context.js";
import type { Finding, LintReport } from "./Finding.js";
import { lintOrdered } from "./lintOrdered.js";
import { lintUnordered } from "./lintUnordered.js";

/** What the command asks of a lint beyond `lintRules`. */
interface LintMode {
  /** A rule that is too hard then does not end the lint. It counts as needed, so the other findings are still proved. */
  onTooHard?: TooHardListener;
  /** Spares the search for redundant rules. */
  skipsRedundant?: boolean;
}

/** `lintRules`, in any syntax. */
export function lint(
  sources: Iterable<string>,
  options: AnalysisOptions | undefined,
  syntax: AnalysisSyntax,
  { onTooHard, skipsRedundant = false }: LintMode = {},
): LintReport {
  const context = new Context(options, syntax, onTooHard);
  const invalid: Finding[] = [];
  const rules = [
    ...readRules(sources, context.settings, ({ source, reason }, index) =>
      invalid.push({ kind: "invalid", index, rule: source, reason }),
    ),
  ];
  if (!context.settings.isOrdered) return { findings: lintUnordered(rules, context), evidence: new Map() };

  const { findings, evidence } = lintOrdered(rules, context, skipsRedundant);
  return { findings: [...findings, ...invalid].sort((a, b) => a.index - b.index), evidence };
}
