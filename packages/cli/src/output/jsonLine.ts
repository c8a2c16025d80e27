import { visible } from "./visible.js";

/** One line of JSON. The controls that JSON leaves alone are escaped too, which changes no value. */
export function jsonLine(value: unknown): string {
  return `${visible(JSON.stringify(value))}\n`;
}
