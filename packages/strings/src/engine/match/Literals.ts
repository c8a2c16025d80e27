import type { TextPattern } from "../pattern/Pattern.js";

/** Texts that every match contains. A prefilter looks for them before it runs the matcher. Any may be empty. */
export interface Literals {
  /** What a match starts with. */
  head: string;
  /** What a match ends with. */
  tail: string;
  /** The longest literal between those. */
  key: string;
}

/** The outline of a pattern: its literal texts in order, with an empty text for each set. */
export function outlineOf({ runs }: TextPattern): string[] {
  return runs.flat().map((piece) => (typeof piece === "string" ? piece : ""));
}

/** Picks the literals from an outline. */
export function literalsOf(outline: readonly string[]): Literals {
  let key = "";
  for (const text of outline.slice(1, -1)) if (text.length > key.length) key = text;
  return { head: outline[0], tail: outline.at(-1) as string, key };
}
