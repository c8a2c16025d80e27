import { type Explanation, Expression } from "@x/expression";
import { Strings } from "@x/strings";
import { EXPLAIN_HELP } from "../help.js";
import { LANGUAGE_FLAGS, languageOf } from "../language.js";
import { paint } from "../output/paint.js";
import { jsonLine, print } from "../output/print.js";
import { visible } from "../output/visible.js";
import { COMMON_FLAGS, readFlags } from "../readFlags.js";

/** `xmatch explain`. */
export async function explain(args: string[]): Promise<boolean> {
  const [flags, [expression, ...candidates]] = readFlags(args, { ...COMMON_FLAGS, ...LANGUAGE_FLAGS });
  if (flags.help) return print(EXPLAIN_HELP).then(() => true);
  if (!candidates.length) throw new Error("explain needs an expression and at least one candidate");
  const language = languageOf(flags);

  // This refuses all that `filter` refuses; the general parser alone would let `*.(jpg|png)` through.
  const matches = language.compileExpression(expression);
  const builder: Expression.Builder<Strings> = {
    create: (pattern) => Strings.where(language.compile(pattern), pattern),
    and: (left, right) => left.and(right),
    or: (left, right) => left.or(right),
    not: (value) => value.not(),
  };
  const specification = Expression.parse(expression, builder, { escape: language.escape });

  for (const candidate of candidates) {
    const explanation = specification.explain(candidate);
    const verdict = explanation.satisfied ? "matches" : "does not match";
    await print(
      flags.json
        ? jsonLine({ candidate, explanation })
        : `${visible(candidate)}: ${verdict}\n${tree(explanation, "  ", "  ")}`,
    );
  }
  return candidates.every(matches);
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
