import type { Text } from "./Pattern.js";
import { ANY, DIGIT, SPARE, STAR, type Steps } from "./steps.js";

/** How a candidate is cut into tokens. */
export interface Cut {
  readonly delimiter: string;
  /** Where a candidate can have empty tokens. If they are dropped, any text is a candidate. */
  readonly empty: "dropped" | "anywhere" | "ends" | "nowhere";
  /** Tokens that no candidate holds. */
  readonly reserved?: readonly string[];
}

/** What the verbs for many rules need beside a language: how its patterns and candidates are laid out. */
export interface Layout<Parsed> {
  steps(pattern: Parsed): Steps;
  /** Absent where candidates are characters. */
  readonly tokens?: TokenLayout;
}

/** The part of a layout that only patterns of tokens have. */
interface TokenLayout {
  readonly cut: Cut;
  /** The rules that let everything in. */
  readonly everything: readonly string[];
  /** The unit that stands between two tokens in the result of `join`. */
  readonly joint: number;
  /** The tokens of a candidate with a `joint` between them; `undefined` if that many rules must all be tried. */
  join(candidate: string, ruleCount: number): string | undefined;
}

/** The layout of patterns of characters. */
export const TEXT: Layout<Text> = { steps: textSteps };

/** Spells out a pattern of characters, behind what `steps` holds already. No gap needs more than one. */
export function textSteps({ runs, gaps }: Text, steps: number[] = []): number[] {
  runs.forEach((run, i) => {
    if (i && gaps?.[i - 1]) steps.push(SPARE);
    if (i) steps.push(STAR);
    for (const piece of typeof run === "string" ? [run] : run) {
      if (typeof piece !== "string") steps.push(piece.one === "any" ? ANY : DIGIT);
      else for (const character of piece) steps.push(character.codePointAt(0) as number);
    }
  });
  return steps;
}
