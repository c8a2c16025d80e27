import type { ChangeRow, LineFinding, RuleFile } from "@x/review";
import { importLine, lastArgument, literal, printing } from "../code.js";
import type { Review } from "./Review.js";

/** A finding as the copied code prints it. In a plain list, the library gets no white space behind a `!`. */
export function reportedRule({ rule, kind }: LineFinding, { syntax }: RuleFile): string {
  return `${syntax.format ? rule.pattern : rule.pattern.replace(/^!\s+/, "!")}: ${kind}`;
}

/** A program that prints the page's dead lines, and the examples of its changes. */
export function reviewCode(
  files: RuleFile[],
  findings: Review["findings"],
  changes: ChangeRow[] | undefined,
): string {
  const { syntax } = files[0];
  const options = lastArgument(syntax);
  const dead = findings
    .filter(({ kind, isRepeat }) => kind !== "suspect" && !isRepeat)
    .map((each) => reportedRule(each, files[0]));
  // The page lists a suspect line on its own, even if it is dead too.
  const suspects = files.flatMap(({ oddities }) =>
    oddities.flatMap(({ kind, rule }) => (kind === "suspect" ? rule.pattern : [])),
  );
  const withoutSuspects = suspects.length
    ? `.filter(({ rule }) => !${literal(suspects)}.includes(rule))`
    : "";
  const deadLinesOf = `const deadLinesOf = (rules) => lintRules(rules${options})${withoutSuspects}.map(({ rule, kind }) => rule + ": " + kind);`;

  if (!changes) {
    return `${importLine("lintRules", syntax)}

const rules = ${literal(files[0].list)};
${deadLinesOf}
${printing("deadLinesOf(rules)", dead)}`;
  }
  return `${importLine("diffRules, lintRules", syntax)}

const before = ${literal(files[0].list)};
const after = ${literal(files[1].list)};
${printing(`diffRules(before, after${options}).map(({ example }) => example).sort()`, changes.map(({ name }) => name).sort())}

${deadLinesOf}
const dead = deadLinesOf(after);
${printing("[...dead, ...deadLinesOf(before).filter((each) => !dead.includes(each))]", dead)}`;
}
