import { ParseError } from "@x/expression";
import type { State } from "./state/State.js";

/** What is wrong with what the user entered, as data that a worker can send. */
export interface Fault {
  message: string;
  /** The fields to mark. */
  fields: (keyof State)[];
  /** For invalid syntax, the text and the place. */
  place?: { source: string; offset: number };
  /** The corrected rule, and the edit that applies it. */
  fix?: { text: string; edit: Partial<State> } | undefined;
}

/** By the library's name for an option: its field, and its label. */
const OPTIONS: Record<string, [keyof State, string]> = {
  singleCharWildcard: ["single", "One character"],
  digitWildcard: ["digit", "One digit"],
  escape: ["escape", "Escape"],
  delimiter: ["delimiter", "Delimiter"],
  tag: ["tag", "Tag"],
};

/** A library's error in the page's own words. Invalid syntax is a fault of `field`, and anything else of the options. */
export function faultOf(error: unknown, state: State, field: keyof State): Fault {
  const { message } = error as Error;
  if (error instanceof ParseError) {
    const { source, offset, fix } = error;
    return {
      message: message.replace("; use withNoElements()", ""),
      fields: [field],
      place: { source, offset },
      fix: fix === undefined ? undefined : { text: fix, edit: { [field]: fix } },
    };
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
