import { ParseError } from "@x/expression";
import { faultOf } from "./Fault.js";
import { askReview, dropReview } from "./review/askReview.js";
import { formatQuestion, formatTip } from "./review/formatTip.js";
import type { State } from "./state/State.js";
import { TABS } from "./tabs.js";
import type { Actions } from "./view/Actions.js";
import { showOptions } from "./view/form.js";
import { showComparison } from "./view/showComparison.js";
import { showFault, showTip } from "./view/showFault.js";
import { showResults } from "./view/showResults.js";
import { showReview } from "./view/showReview.js";

/** The judges keep what they have worked out for as long as they get the same array. */
let last = { text: "", lines: [] as string[] };

/** Judges or reviews `state`, and shows the result. */
export function show(state: State, { choose, edit }: Actions): void {
  const { judge } = TABS[state.tab];
  showOptions(state);
  showComparison(undefined, state.order);
  if (!judge) {
    showFault(undefined, edit);
    const question = formatQuestion(state);
    showTip(question ?? formatTip(state), edit);
    showResults(undefined, state, choose);
    showReview(undefined, state, edit, question && "waiting for the kind of list");
    if (question) dropReview();
    else
      askReview(state, (review) => {
        showReview(review, state, edit);
        showFault(review.fault, edit);
      });
    return;
  }

  dropReview();
  const text = state.candidates;
  if (text !== last.text) last = { text, lines: text ? text.replace(/\r?\n$/, "").split(/\r?\n/) : [] };
  try {
    const judgement = judge(state, last.lines);
    showResults(judgement, state, choose);
    showComparison(judgement.comparison, state.order);
    showTip(judgement.tip, edit);
    showFault(judgement.fault, edit);
  } catch (error) {
    showResults(undefined, state, choose);
    showTip(undefined, edit);
    // Nothing is wrong with a rule that is still to be typed.
    const isEmpty = error instanceof ParseError && !state.rule.trim();
    showFault(isEmpty ? undefined : faultOf(error, state, "rule"), edit);
  }
}
