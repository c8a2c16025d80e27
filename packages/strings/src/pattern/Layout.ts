import type { Pattern } from "./Pattern.js";
import { STAR, type Steps } from "./steps.js";

/** How a candidate is cut into tokens. */
export interface Cut {
  readonly delimiter: string;
  /** Where a candidate can have empty tokens. If they are dropped, any text is a candidate. */
  readonly empty: "dropped" | "anywhere" | "ends" | "nowhere";
  /** Tokens that no candidate holds. */
  readonly reserved?: readonly string[];
}

/** Where a wildcard ends if it is read from `at` towards `limit`, which may lie before it; -1 for no fit. */
export type Pass = (wildcard: number, text: string, at: number, limit: number) => number;

/** What the verbs for many rules need beside a language: how its patterns and candidates are laid out. */
export interface Layout<Parsed> {
  steps(pattern: Parsed): Steps;
  /** Absent where `STAR` is the only wildcard. */
  readonly pass?: Pass;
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
  /** `steps` as the index is to follow them in the result of `join`. */
  route(steps: Steps): Steps;
  /** Whether each text that the route of `steps` fits is a match. */
  isExact(steps: Steps): boolean;
}

/** The layout of patterns whose only wildcard is a `*` that may be empty. It spares a bundle `textSteps`. */
export const TEXT: Layout<Pattern<string>> = {
  steps({ runs }) {
    const steps: number[] = [];
    runs.forEach((run, i) => {
      if (i) steps.push(STAR);
      for (const character of run) steps.push(character.codePointAt(0) as number);
    });
    return steps;
  },
};
