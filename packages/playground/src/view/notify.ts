import { byId } from "./dom.js";

const BRIEFLY_MS = 3000;
const LONG_MS = 10_000;

let timer: number | undefined;

/** Shows a notice at the top, where it covers nothing, until it has had time to be read. */
export function notify(message: string, duration = LONG_MS): void {
  clearTimeout(timer);
  byId("notice").textContent = message;
  timer = setTimeout(() => byId("notice").replaceChildren(), duration);
}

/** Copies `text`, and says so on `button` too, since the top of the page may be out of view. */
export async function copy(text: string, what: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`The ${what} is copied.`, BRIEFLY_MS);
    button.dataset.result = " ✓";
  } catch {
    notify(`The browser did not allow copying. Select the ${what} and copy it by hand.`);
    button.dataset.result = " ✗";
  }
  setTimeout(() => button.removeAttribute("data-result"), BRIEFLY_MS);
}
