import type { State } from "../state/State.js";
import { failedReview, type Review } from "./Review.js";
// The worker's code is part of the page, so starting it again needs no network.
import ReviewWorker from "./worker.ts?worker&inline";

let worker: Worker | undefined;
let isBusy = false;

/** Reviews in a worker, since a hard question would freeze the page. An earlier question is dropped. */
export function askReview(state: State, answer: (review: Review) => void): void {
  dropReview();
  worker ??= new ReviewWorker();
  worker.onmessage = ({ data }) => {
    isBusy = false;
    answer(data);
  };
  worker.onerror = () => {
    dropReview();
    answer(failedReview({ message: "The review could not be run in this browser", fields: [] }));
  };
  isBusy = true;
  worker.postMessage(state);
}

/** Stops the review that is under way, if one is. */
export function dropReview(): void {
  if (!isBusy) return;
  worker?.terminate();
  worker = undefined;
  isBusy = false;
}
