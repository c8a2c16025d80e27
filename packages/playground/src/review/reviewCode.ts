import type { ChangeRow, Finding, ListPair, RuleFile } from "@x/review";
import { importLine, lastArgument, literal, printing } from "../code.js";

/** A finding as the copied code prints it. In a plain list, the library gets no white space behind a `!`. */
export function reportedRule({ pattern, kind }: Finding, { syntax }: RuleFile): string {
  return `${syntax.format ? pattern : pattern.replace(/^!\s+/, "!")}: ${kind}`;
}

/** A program that prints the page's dead lines, and the examples of its changes. The new file comes first in `findings`. */
export function reviewCode(
  files: RuleFile[],
  findings: Finding[],
  compared: [ListPair, ChangeRow[]][] | undefined,
): string {
  const { syntax } = files[0];
  const options = lastArgument(syntax);
  const dead = findings.filter(({ kind }) => kind !== "suspect").map((each) => reportedRule(each, files[0]));
  // The page lists a suspect line on its own, even if it is dead too.
  const suspects = findings.flatMap(({ kind, pattern }) => (kind === "suspect" ? pattern : []));
  const withoutSuspects = suspects.length
    ? `.filter(({ rule }) => !${literal(suspects)}.includes(rule))`
    : "";

  const changes = (compared ?? []).map(([{ event, lists }, rows]) =>
    [
      event && `// The paths that start the workflow on ${event}`,
      printing(
        `diffRules(${lists.map(({ list }) => literal(list)).join(", ")}${options}).map(({ example }) => example).sort()`,
        rows.map(({ name }) => name).sort(),
      ),
    ]
      .filter(Boolean)
      .join("\n"),
  );
  const lists = [...files].reverse().flatMap((file) => file.lists.map(({ list }) => list));
  const lint = `lintRules(rules${options})${withoutSuspects}`;
  const names = 'dead.map(({ rule, kind }) => rule + ": " + kind)';
  // Several lists may share a dead line, which the page shows once.
  const deadLines =
    lists.length === 1
      ? `const rules = ${literal(lists[0])};
const dead = ${lint};
${printing(names, dead)}`
      : `const lists = ${literal(lists)};
const dead = lists.flatMap((rules) => ${lint});
${printing(`[...new Set(${names})].sort()`, [...new Set(dead)].sort())}`;
  return [importLine(compared ? "diffRules, lintRules" : "lintRules", syntax), ...changes, deadLines].join(
    "\n\n",
  );
}
