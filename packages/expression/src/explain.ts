import { Formula, type Operator, type Term } from "./Formula.js";

/** Why a candidate passed or failed: one node for each term, each with its own result. */
export interface Explanation {
  /** The term, as text. */
  description: string;
  /** Whether the candidate satisfies this term. */
  satisfied: boolean;
  /** The operands of `&`, `|` or `!`, or the elements of a parameter list. Other terms have none. */
  children: Explanation[];
}

/** Describes and judges every part of `term`. If the candidate is invalid, even a negation fails. */
export function explain<Leaf>(
  term: Term<Leaf>,
  explainLeaf: (leaf: Leaf) => Explanation,
  isCandidate: boolean,
): Explanation {
  if (!(term instanceof Formula)) return explainLeaf(term);
  const { operator, count } = term;
  const children: Explanation[] = [];
  let description = operator === "!" ? operator : "";
  let passed = 0;
  for (let i = 0; i < count; i++) {
    const child = explain(term.operand(i), explainLeaf, isCandidate);
    if (i) description += ` ${operator} `;
    description += enclose(child.description, term.operand(i), operator);
    if (child.satisfied) passed++;
    children.push(child);
  }
  const satisfied = { "!": !passed, "|": passed > 0, "&": passed === count }[operator];
  return { description, satisfied: satisfied && isCandidate, children };
}

/** Adds the parentheses that an operand's text needs. */
function enclose<Leaf>(text: string, operand: Term<Leaf>, parent: Operator): string {
  const isLoose =
    operand instanceof Formula
      ? parent === "!" || operand.operator === "|" || operand.operator === parent
      : // A leaf such as a parameter list can hold operators of its own.
        /^!|[&|] |, /.test(text);
  return isLoose ? `(${text})` : text;
}
