import { faultOf } from "./Fault.js";
import { askReview, dropReview } from "./review/askReview.js";
import type { State } from "./state/State.js";
import { TABS } from "./tabs.js";
import { showOptions } from "./view/form.js";
import { showComparison } from "./view/showComparison.js";
import { showFault } from "./view/showFault.js";
import { showResults } from "./view/showResults.js";
import { showReview } from "./view/showReview.js";

/** What the user can do in the results. */
export interface Actions {
  /** Picks the row whose reasons are shown. */
  choose(candidate: string): void;
  /** Applies a fix. */
  edit(fields: Partial<State>): void;
}

/** The judges keep what they have worked out for as long as they get the same array. */
let last = { text: "", lines: [] as string[] };

/** Judges or reviews `state`, and shows the result. */
export function show(state: State, { choose, edit }: Actions): void {
  const { judge } = TABS[state.tab];
  showOptions(state);
  showComparison();
  showFault(undefined, edit);
  if (!judge) {
    showResults(undefined, state, choose);
    showReview("working…", state);
    askReview(state, (result) => {
      if ("changes" in result) return showReview(result, state);
      showReview("waiting for valid rules", state);
      showFault(result, edit);
    });
    return;
  }

  dropReview();
  const text = state.candidates;
  if (text !== last.text) last = { text, lines: text ? text.replace(/\n$/, "").split("\n") : [] };
  try {
    showResults(judge(state, last.lines), state, choose);
  } catch (error) {
    showResults(undefined, state, choose);
    showFault(faultOf(error, state, "rule"), edit);
    return;
  }
  try {
    if (state.tab === "version" && state.second) showComparison(state);
  } catch (error) {
    showFault({ ...faultOf(error, state, "second"), fields: ["second"] }, edit);
  }
}
