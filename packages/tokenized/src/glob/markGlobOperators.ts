import { readClass } from "./readClass.js";

/** A `(` inside a term, and what has been seen since. */
interface Parenthesis {
  start: number;
  isGroup: boolean;
  hasSlash: boolean;
}

/**
 * Hides the operators inside classes, braces and groups, which belong to the glob and not to the expression. Those
 * spans are overwritten with stars, which cannot be the escape.
 */
export function markGlobOperators(expression: string, escapeChar: string | undefined): string {
  /** In order, and without overlaps. */
  const spans: [start: number, end: number][] = [];
  const hide = (start: number, end: number) => {
    while (spans.length && spans[spans.length - 1][0] >= start) spans.pop();
    spans.push([start, end]);
  };
  const parentheses: Parenthesis[] = [];
  const braces: number[] = [];
  let isInTerm = false;
  let previous = "";

  for (let at = 0; at < expression.length; at++) {
    const isEscaped = !!escapeChar && expression.startsWith(escapeChar, at);
    if (isEscaped) at += escapeChar.length;
    const character = isEscaped ? "literal" : expression[at];
    const inner = parentheses.at(-1);
    if (character === "[") {
      // An unclosed class takes the rest, so that the glob's parser reports it.
      const end = readClass(expression, at, { escape: escapeChar })?.end ?? expression.length;
      hide(at, end);
      at = end - 1;
    } else if (character === "{") braces.push(at);
    else if (braces.length) {
      if (character === "}") hide(braces.pop() as number, at + 1);
      else if (character === "/" && inner) inner.hasSlash = true;
    } else if (character === "(" && isInTerm) {
      parentheses.push({ start: at, isGroup: /^[@?+*!]$/.test(previous), hasSlash: false });
    } else if (inner && character === ")") {
      parentheses.pop();
      if (inner.isGroup && !inner.hasSlash) hide(inner.start, at + 1);
      if (inner.hasSlash && parentheses.length) parentheses[parentheses.length - 1].hasSlash = true;
    } else if (inner) {
      inner.isGroup ||= character === "|";
      inner.hasSlash ||= character === "/";
    } else if (character === "!" && isInTerm && /\S/.test(previous) && expression[at + 1] === "(") {
      // Directly behind other text, this opens a negated group.
      hide(at, at + 1);
    } else if (/^[()|&!]$/.test(character)) {
      isInTerm = false;
      continue;
    }
    isInTerm ||= !/\s/.test(character);
    previous = character;
  }
  if (braces.length) hide(braces[0], expression.length);

  let marked = "";
  for (const [start, end] of spans)
    marked += expression.slice(marked.length, start) + "*".repeat(end - start);
  return marked + expression.slice(marked.length);
}
