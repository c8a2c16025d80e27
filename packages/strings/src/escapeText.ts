import { check, checkString } from "@x/expression/internal";
import type { Syntax } from "./patternExpression.js";

/** Puts the escape before each character of `text` that means something in a pattern or an expression. */
export function escapeText(text: string, syntax: Syntax): string {
  checkString(text, "text");
  check(syntax.escape, "escape", 'set, for example to "\\\\"');
  const isSpecial = (character: string) =>
    /[\s|&!()]/.test(character) || character === syntax.escape || syntax.symbols.includes(character);
  return Array.from(text, (character) => (isSpecial(character) ? syntax.escape + character : character)).join(
    "",
  );
}
