import { checkList, checkString, parsePart, quote } from "@x/expression/internal";
import type { Language } from "../pattern/Language.js";
import type { Layout } from "../pattern/Layout.js";

/** One rule of a list. */
export interface ListRule<Leaf> {
  /** As it was given, with its `!`. */
  source: string;
  excludes: boolean;
  leaf: Leaf;
}

/** Reads a list of rules. `create` makes a leaf of each pattern's text. */
export function parseList<Leaf>(
  rules: Iterable<string>,
  language: Language<unknown>,
  create: (pattern: string) => Leaf,
): ListRule<Leaf>[] {
  checkList(rules, "rules", "; splitList cuts a setting into rules");
  if ([language.escape, ...language.symbols].some((symbol) => symbol?.startsWith("!"))) {
    throw new RangeError('"!" clashes with the exclusions of a list');
  }
  return Array.from(rules, (source) => {
    checkString(source, "Each rule");
    const excludes = source.startsWith("!");
    // Where this opens an extended glob, the language refuses it.
    if (source.startsWith("!(")) language.parse(source);
    return {
      source,
      excludes,
      leaf: excludes ? parsePart(source, 1, source.slice(1), create) : create(source),
    };
  });
}

/** Refuses a list of only exclusions, whose author expects all else to pass. */
export function checkAllows(
  rules: readonly ListRule<unknown>[],
  language: Language<unknown>,
  { tokens }: Layout<never>,
): void {
  if (!rules.length || rules.some((rule) => !rule.excludes)) return;
  const missing = (tokens?.everything ?? [language.symbols[0]]).map((rule) => quote(rule)).join(" and ");
  throw new RangeError(`A list of only exclusions lets nothing pass; to let all else pass, add ${missing}`);
}
