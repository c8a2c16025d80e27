import { Formula, type Term } from "./Formula.js";

/** Why a candidate passed or failed: one node for each term, each with its own result. */
export interface Explanation {
  /** The term, as text. */
  description: string;
  /** Whether the candidate satisfies this term. */
  satisfied: boolean;
  /** The operands of `&`, `|` or `!`. Other terms have none. */
  children: Explanation[];
}

/** Describes and judges every part of `term`. Without `test` there is no candidate, and all parts fail. */
export function explain<Leaf>(term: Term<Leaf>, test?: (leaf: Leaf) => boolean): Explanation {
  if (!(term instanceof Formula))
    return { description: String(term), satisfied: !!test?.(term), children: [] };
  const { operator } = term;
  const children: Explanation[] = [];
  let description = operator === "!" ? operator : "";
  for (const operand of term.operands()) {
    const child = explain(operand, test);
    if (children.length) description += ` ${operator} `;
    description += needsParentheses(operand, operator) ? `(${child.description})` : child.description;
    children.push(child);
  }
  const passed = children.filter((child) => child.satisfied).length;
  const satisfied = { "!": !passed, "|": passed > 0, "&": passed === children.length }[operator];
  return { description, satisfied: satisfied && !!test, children };
}

function needsParentheses<Leaf>(operand: Term<Leaf>, parent: string): boolean {
  // A leaf such as a parameter list can hold operators of its own.
  if (!(operand instanceof Formula)) return /^!|[&|] |, /.test(String(operand));
  return parent === "!" || operand.operator === "|" || operand.operator === parent;
}
