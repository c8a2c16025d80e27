import { ParseError } from "@x/expression";
import type { State } from "./state/State.js";

/** What is wrong with what the user entered, as data that a worker can send. */
export interface Fault {
  message: string;
  /** The fields to mark. */
  fields: (keyof State)[];
  /** For bad syntax, the text and the place. */
  place?: { source: string; offset: number };
}

/** By the library's name for an option: its field, and its label. */
const OPTIONS: Record<string, [keyof State, string]> = {
  singleCharWildcard: ["single", "One character"],
  digitWildcard: ["digit", "One digit"],
  escape: ["escape", "Escape"],
  delimiter: ["delimiter", "Delimiter"],
};

/** A library's error in the page's own words. Bad syntax is a fault of `field`, and all else one of the options. */
export function faultOf(error: unknown, state: State, field: keyof State): Fault {
  const { message } = error as Error;
  if (error instanceof ParseError) {
    const place = { source: error.source, offset: error.offset };
    return { message: message.replace("; use withNoElements()", ""), fields: [field], place };
  }
  // A clash names the character, and not the options that hold it.
  const all = Object.entries(OPTIONS);
  const holders = all.filter(([, [own]]) => state[own] && message.includes(JSON.stringify(state[own])));
  const fields = (holders.length ? holders : all.filter(([name]) => message.includes(name))).map(
    ([, [own]]) => own,
  );
  const names = new RegExp(Object.keys(OPTIONS).join("|"), "g");
  return { message: message.replace(names, (name) => `“${OPTIONS[name][1]}”`), fields };
}
