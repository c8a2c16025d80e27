import type { Explanation } from "@x/expression";
import { EXPLAIN_HELP } from "../help.js";
import { nameReader } from "../input/nameReader.js";
import { paint } from "../output/paint.js";
import { jsonLine, print } from "../output/print.js";
import { visible } from "../output/visible.js";
import { COMMON_FLAGS, readFlags } from "../readFlags.js";
import { expressionSyntaxFor, SYNTAX_FLAGS } from "../syntaxFlags.js";
import { warnOfForeignWildcards } from "../warnings/foreignWildcards.js";

/** `xmatch explain`. */
export async function explain(args: string[]): Promise<boolean> {
  const [flags, [expression, ...candidates]] = readFlags(args, { ...COMMON_FLAGS, ...SYNTAX_FLAGS });
  if (flags.help) return print(EXPLAIN_HELP).then(() => true);
  if (!candidates.length) throw new Error("explain needs an expression and at least one candidate");
  const syntax = expressionSyntaxFor(flags);
  const explainOne = syntax.library.compileExplanation(expression, syntax.options);
  warnOfForeignWildcards(expression, syntax);
  const read = nameReader(syntax, () => "");

  let allMatch = true;
  for (const candidate of candidates) {
    const explanation = explainOne(read(candidate, 0));
    allMatch &&= explanation.satisfied;
    const verdict = explanation.satisfied ? "matches" : "does not match";
    await print(
      flags.json
        ? jsonLine({ candidate, explanation })
        : `${visible(candidate)}: ${verdict}\n${tree(explanation, "  ", "  ")}`,
    );
  }
  return allMatch;
}

function tree({ description, satisfied, children }: Explanation, branch: string, indent: string): string {
  const mark = satisfied ? paint(process.stdout, "green", "✓") : paint(process.stdout, "red", "✗");
  const below = children.map((child, i) =>
    i + 1 < children.length
      ? tree(child, `${indent}├─ `, `${indent}│  `)
      : tree(child, `${indent}└─ `, `${indent}   `),
  );
  return `${branch}${mark} ${visible(description)}\n${below.join("")}`;
}
