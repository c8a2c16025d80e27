import type { RuleLine } from "@x/review";
import type { PathList } from "../PathList.js";
import type { Paths } from "../Paths.js";
import type { Report } from "../Report.js";

/** What a check says about one rule of a list. */
export interface Verdict extends Pick<Report, "kind" | "suggestion" | "by" | "edits"> {
  readonly list: PathList;
  readonly rule: RuleLine;
  /** The rest of a sentence that starts with the rule. */
  readonly explanation: string;
  /** Set if the pattern matches nothing, so that a guess at the right one may help. */
  readonly wantsSuggestion?: boolean;
}

/** How to check. */
export interface CheckSettings {
  readonly maxSteps?: number | undefined;
  /** Is told what is being done. */
  readonly onStep?: ((step: string) => void) | undefined;
}

/** One check. It gets all lists at once, so that it can look at the paths once for all of them. */
export type Check = (lists: readonly PathList[], paths: Paths, settings: CheckSettings) => Verdict[];
