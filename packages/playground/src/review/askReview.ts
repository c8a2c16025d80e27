import type { Fault } from "../Fault.js";
import type { State } from "../state/State.js";
import type { Review } from "./review.js";

let worker: Worker | undefined;
let isBusy = false;

/** Reviews in a worker, since a hard question would freeze the page. An earlier question is dropped. */
export function askReview(state: State, answer: (result: Review | Fault) => void): void {
  dropReview();
  worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => {
    isBusy = false;
    answer(data);
  };
  worker.onerror = () => {
    dropReview();
    answer({ message: "The review could not be run in this browser", fields: [] });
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
