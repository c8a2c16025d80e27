import { type Layout, passCharacter, type Text, textSteps } from "@x/strings/internal";

/** The layout of patterns that have wildcards for one character. */
export const patternLayout: Layout<Text> = { steps: textSteps, pass: passCharacter };
