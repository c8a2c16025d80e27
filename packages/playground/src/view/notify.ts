import { byId, element } from "./dom.js";

const BRIEFLY_MS = 3000;
const LONG_MS = 10_000;

let timer: number | undefined;

/** Shows a notice at the top of the window, until it has had time to be read. An empty message clears it. */
export function notify(message: string, action?: { label: string; run(): void }, duration = LONG_MS): void {
  clearTimeout(timer);
  const onclick = () => {
    notify("");
    action?.run();
  };
  byId("notice").textContent = message;
  if (action)
    byId("notice").append(element("button", { type: "button", className: "offer", onclick }, [action.label]));
  timer = setTimeout(() => byId("notice").replaceChildren(), duration);
}

/** Copies `text`, and says whether that worked. */
export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`The ${what} is copied.`, undefined, BRIEFLY_MS);
  } catch {
    notify(`The browser did not allow copying. Select the ${what} and copy it by hand.`);
  }
}
