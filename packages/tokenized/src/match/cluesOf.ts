import { LiteralRun, type Tokens } from "@x/strings/internal";
import { leadOf } from "./leadOf.js";

/** Texts behind the lead that every match holds. They are quicker to see than where the tokens are. */
export interface Clues {
  /** The one that it ends with. */
  tail?: LiteralRun | undefined;
  /** The longest other one. */
  key?: LiteralRun | undefined;
}

/** The clues that `pattern` has. */
export function cluesOf(pattern: Tokens, ignoreCase: boolean | undefined): Clues {
  const texts = pattern.runs
    .flat()
    .slice(leadOf(pattern).length)
    .flatMap((token) => token.runs)
    .map((run) => (typeof run === "string" ? run : ""));
  const ending = pattern.runs.at(-1)?.length && texts.pop();
  const [longest] = texts.sort((a, b) => b.length - a.length);
  const [tail, key] = [ending, longest].map((text) => (text ? new LiteralRun(text, ignoreCase) : undefined));
  return { tail, key };
}
