import type { State } from "./State.js";

const MAX_STEPS = 100;
/** Typing in one field without a longer pause is one step. */
const PAUSE_MS = 700;

/** The edits of one tab. The tabs share their fields, so the browser's own undo would mix their texts. */
export class Undo {
  readonly #past: State[] = [];
  #future: State[] = [];
  #last = { kind: "", time: 0 };

  /** Notes that `state` is about to change, by typing of this `kind`. An edit without one is always a step of its own. */
  note(state: State, kind = ""): void {
    const time = performance.now();
    if (!kind || kind !== this.#last.kind || time - this.#last.time > PAUSE_MS) this.#past.push(state);
    if (this.#past.length > MAX_STEPS) this.#past.shift();
    this.#future = [];
    this.#last = { kind, time };
  }

  canStep(isForward: boolean): boolean {
    return (isForward ? this.#future : this.#past).length > 0;
  }

  /** The state one step back from `state`, or one forward, if there is one. */
  step(state: State, isForward: boolean): State | undefined {
    const [from, to] = isForward ? [this.#future, this.#past] : [this.#past, this.#future];
    if (from.length) to.push(state);
    this.#last.kind = "";
    return from.pop();
  }
}
