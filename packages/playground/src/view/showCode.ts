import { byId } from "./dom.js";

/** Shows a program. Without one, there is nothing to copy. */
export function showCode(code = ""): void {
  byId("code").textContent = code;
  byId<HTMLButtonElement>("copy").disabled = !code;
}
