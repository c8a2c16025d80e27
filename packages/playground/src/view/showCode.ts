import { byId } from "./dom.js";

/** A list of thousands of rules would bury the rest of the program. */
const MAX_LINE = 1000;
const MAX_LINES = 40;

let current = "";

/** Shows a program, with long lines cut short. Without one, there is nothing to copy. */
export function showCode(code = ""): void {
  current = code;
  const lines = code
    .split("\n", MAX_LINES + 1)
    .map((line, i) =>
      line.length > MAX_LINE || i === MAX_LINES
        ? `${line.slice(0, MAX_LINE)}… (Copy code has the rest)`
        : line,
    );
  byId("code").textContent = lines.join("\n");
  byId<HTMLButtonElement>("copy").disabled = !code;
}

/** The whole program that is shown. */
export function shownCode(): string {
  return current;
}
