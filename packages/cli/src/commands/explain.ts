import type { Explanation } from "@x/expression";
import { checkWildcards } from "../checkWildcards.js";
import { EXPLAIN_HELP } from "../help.js";
import { nameReader } from "../input/nameReader.js";
import { jsonLine } from "../output/jsonLine.js";
import { visible } from "../output/visible.js";
import { COMMON_FLAGS, readFlags } from "../readFlags.js";
import type { Shell } from "../Shell.js";
import { expressionSyntaxFor, SYNTAX_FLAGS } from "../syntaxFlags.js";

/** `xmatch explain`. */
export async function explain(args: string[], shell: Shell): Promise<boolean> {
  const [flags, [expression, ...candidates]] = readFlags(args, { ...COMMON_FLAGS, ...SYNTAX_FLAGS });
  if (flags.help) return shell.print(EXPLAIN_HELP).then(() => true);
  if (!candidates.length) throw new Error("explain needs an expression and at least one candidate");
  const syntax = expressionSyntaxFor(shell, flags);
  const explainOne = syntax.library.compileExplanation(expression, syntax.options);
  checkWildcards(expression, syntax);
  const read = nameReader(shell, syntax, () => "");

  let allMatch = true;
  for (const candidate of candidates) {
    const explanation = explainOne(read(candidate, 0));
    allMatch &&= explanation.satisfied;
    const verdict = explanation.satisfied ? "matches" : "does not match";
    await shell.print(
      flags.json
        ? jsonLine({ candidate, explanation })
        : `${visible(candidate)}: ${verdict}\n${tree(shell, explanation, "  ", "  ")}`,
    );
  }
  return allMatch;
}

function tree(
  shell: Shell,
  { description, satisfied, children }: Explanation,
  branch: string,
  indent: string,
): string {
  const mark = satisfied ? shell.paint("stdout", "green", "✓") : shell.paint("stdout", "red", "✗");
  const below = children.map((child, i) =>
    i + 1 < children.length
      ? tree(shell, child, `${indent}├─ `, `${indent}│  `)
      : tree(shell, child, `${indent}└─ `, `${indent}   `),
  );
  return `${branch}${mark} ${visible(description)}\n${below.join("")}`;
}
