import { styleText } from "node:util";

/** Colours `text` if Node finds that `stream` should have colour. */
export function paint(stream: NodeJS.WriteStream, colour: "red" | "green", text: string): string {
  return styleText(colour, text, { stream });
}
