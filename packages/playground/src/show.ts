import { faultOf } from "./Fault.js";
import { askReview, dropReview } from "./review/askReview.js";
import type { State } from "./state/State.js";
import { TABS } from "./tabs.js";
import { showOptions } from "./view/form.js";
import { showFault } from "./view/showFault.js";
import { showResults } from "./view/showResults.js";
import { showReview } from "./view/showReview.js";

/** The judges keep what they have worked out for as long as they get the same array. */
let last = { text: "", lines: [] as string[] };

/** Judges or reviews `state`, and shows the result. `choose` hears of the row that the user picks. */
export function show(state: State, choose: (candidate: string) => void): void {
  const { judge } = TABS[state.tab];
  showOptions(state);
  showFault();
  if (!judge) {
    showResults(undefined, state, choose);
    showReview(undefined, "working…");
    askReview(state, (result) => {
      if ("relation" in result) return showReview(result);
      showReview(undefined, "waiting for valid rules");
      showFault(result);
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
    showFault(faultOf(error, state, "rule"));
  }
}
