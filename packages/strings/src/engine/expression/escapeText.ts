import { check, checkString } from "@x/expression/internal";
import type { Language } from "../pattern/Language.js";

/** Puts the escape before each character of `text` that means something in a pattern or an expression. */
export function escapeText(text: string, language: Pick<Language, "symbols" | "escape">): string {
  const { symbols, escape: escapeChar } = language;
  checkString(text, "text");
  check(escapeChar, "escape", 'set, for example to "\\\\"');
  // Part of a long delimiter could join the one beside it, and move the cut.
  const specials = [escapeChar, ...symbols.join("")];
  const isSpecial = (character: string) => /[\s|&!()]/.test(character) || specials.includes(character);
  return Array.from(text, (character) => (isSpecial(character) ? escapeChar + character : character)).join(
    "",
  );
}
