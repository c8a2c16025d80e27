import { byId } from "./dom.js";

const BRIEFLY_MS = 3000;
const LONG_MS = 10_000;

let timer: number | undefined;

/** Shows a notice at the top of the window, until it has had time to be read. An empty message clears it. */
export function notify(message: string, duration = LONG_MS): void {
  clearTimeout(timer);
  byId("notice").textContent = message;
  timer = setTimeout(() => byId("notice").replaceChildren(), duration);
}

/** Copies `text`, and says whether that worked. */
export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`The ${what} is copied.`, BRIEFLY_MS);
  } catch {
    notify(`The browser did not allow copying. Select the ${what} and copy it by hand.`);
  }
}
