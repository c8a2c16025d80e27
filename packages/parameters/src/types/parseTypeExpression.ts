import {
  checkNesting,
  checkSource,
  MAX_EXPRESSION_LENGTH,
  parseFormula,
  type Term,
} from "@x/expression/internal";

/**
 * Parses an expression of types, in which a group before `[]` is one term. `scanned` is the source with blanks in
 * place of any marks that are not part of the expression.
 */
export function parseTypeExpression<Leaf>(
  source: string,
  create: (pattern: string) => Leaf,
  scanned = source,
): Term<Leaf> {
  checkSource(source, "expression", MAX_EXPRESSION_LENGTH);
  const characters = scanned.includes(")[") ? scanned.split("") : [];
  const open: number[] = [];
  characters.forEach((character, at) => {
    if (character === "(") checkNesting(open.push(at), source, at);
    const start = character === ")" ? open.pop() : undefined;
    // Stars hide the group's operators from the parser.
    if (start !== undefined && characters[at + 1] === "[") characters.fill("*", start, at + 1);
  });
  return parseFormula(source, create, undefined, characters.join("") || scanned);
}
