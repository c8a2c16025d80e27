import type { Output } from "../Shell.js";
import { visible } from "./visible.js";

const DELAY = 1000;
const INTERVAL = 100;

/** One line on a terminal that says what a run is doing, once it has taken more than a second. */
export class Progress {
  readonly #stream: Output;
  /** Work that waits is shown by this timer, and work that computes by its next step. */
  readonly #timer = setInterval(() => this.#draw(), INTERVAL).unref();
  #due = performance.now() + DELAY;
  #step = "";
  #isShown = false;

  constructor(stream: Output) {
    this.#stream = stream;
  }

  show(step: string): void {
    this.#step = step;
    this.#draw();
  }

  /** Removes the line. */
  end(): void {
    clearInterval(this.#timer);
    if (this.#isShown) this.#stream.write("\r\x1b[K");
    this.#isShown = false;
  }

  #draw(): void {
    if (!this.#stream.isTTY || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL;
    this.#isShown = true;
    // A line that wraps could not be removed.
    const width = Math.floor((this.#stream.columns || 80) * 0.8);
    this.#stream.write(`\r\x1b[K${`xmatch: ${visible(this.#step)}`.slice(0, width)}…`);
  }
}
