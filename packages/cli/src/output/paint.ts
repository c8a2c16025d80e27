import { styleText } from "node:util";

/** Colours `text` if `stream` is a terminal and the user has not asked for plain text. */
export function paint(stream: NodeJS.WriteStream, colour: "red" | "green", text: string): string {
  const wantsColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return wantsColour ? styleText(colour, text, { validateStream: false }) : text;
}
