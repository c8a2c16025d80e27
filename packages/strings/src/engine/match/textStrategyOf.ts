import type { TextPattern } from "../pattern/Pattern.js";

/** How a pattern of characters is matched, and the texts that every match contains. Any of those may be empty. */
export interface TextStrategy {
  /**
   * - `"exact"`, as for `abc`: a match is as long as the pattern.
   * - `"infix"`, as for `*abc*`: finding the key settles the match.
   * - `"general"`: the literals only rule candidates out.
   */
  readonly kind: "exact" | "infix" | "general";
  /** What a match starts with. */
  readonly head: string;
  /** What a match ends with. */
  readonly tail: string;
  /** The longest literal between those. */
  readonly key: string;
  /** No match is shorter. */
  readonly length: number;
}

/** The outline of a pattern: its literal texts in order, with an empty text for each set. */
export function outlineOf({ runs }: TextPattern): string[] {
  return runs.flat().map((piece) => (typeof piece === "string" ? piece : ""));
}

/** Classifies a pattern by its outline. `isWhole` says that it has nothing but those texts, with a gap between them. */
export function textStrategyOf(outline: readonly string[], isWhole: boolean): TextStrategy {
  let key = "";
  for (const text of outline.slice(1, -1)) if (text.length > key.length) key = text;
  const length = outline.reduce((sum, literal) => sum + literal.length, 0);
  const kind = outline.length === 1 ? "exact" : isWhole && key && key.length === length ? "infix" : "general";
  return { kind, head: outline[0], tail: outline.at(-1) as string, key, length };
}
