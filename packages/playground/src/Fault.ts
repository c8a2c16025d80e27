import { ParseError } from "@x/expression";
import { compileExpression, globstar } from "@x/tokenized";
import { readingsOf } from "@x/tokenized/internal";
import type { Offer } from "./Offer.js";
import { onePatternOffer } from "./onePatternOffer.js";
import type { State } from "./state/State.js";

/** What is wrong with what the user entered, as data that a worker can send. */
export interface Fault {
  message: string;
  /** The fields to mark. */
  fields: (keyof State)[];
  /** For invalid syntax, the text and the place. */
  place?: { source: string; offset: number };
  offers?: Offer[];
}

/** A longer text does not fit on a button. */
const MAX_SHOWN = 80;

/** By the library's name for an option: its field, and its label. */
const OPTIONS: Record<string, [keyof State, string]> = {
  singleCharWildcard: ["single", "One character"],
  digitWildcard: ["digit", "One digit"],
  escape: ["escape", "Escape"],
  delimiter: ["delimiter", "Delimiter"],
  tag: ["tag", "Tag"],
};

/**
 * A library's error in the page's own words. Invalid syntax is a fault of `field`, and anything else of the options.
 * `fieldWith` gives the text of that field with a corrected source in it.
 */
export function faultOf(
  error: unknown,
  state: State,
  field: keyof State,
  fieldWith = (source: string) => source,
): Fault {
  const { message } = error as Error;
  if (error instanceof ParseError) {
    const { source, offset, fix } = error;
    const offerOf = (text: string, label: string): Offer => {
      const edit = { [field]: fieldWith(text) };
      return text.length > MAX_SHOWN ? { label, edit } : { label: "Change to ", text, edit };
    };
    const other = globOffer(source, state) ?? onePatternOffer(state);
    const readings = readingsOf(error).map((each) => offerOf(each.source, `Rewrite it ${each.purpose}`));
    const offers = other ? [other] : fix === undefined ? readings : [offerOf(fix, "Apply the fix")];
    // Neither of these is a function that the page has.
    const own = message
      .replace("; use withNoElements()", "")
      .replace(
        /use compileGlob (of @x\/tokenized|or the dialect globstar)/,
        "use Tokenized with the dialect globstar",
      );
    return { message: own, fields: [field], place: { source, offset }, offers };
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

/** The offer to choose `globstar`, if `rule` is a glob that is being read with a plain delimiter. */
export function globOffer(rule: string, { tab, language, dialect }: State): Offer | undefined {
  const isPlain = (tab === "review" ? language : tab) === "tokenized" && !dialect;
  if (!isPlain || !/\*\*\/|\/\*\*|\{[^{]*,/.test(rule)) return undefined;
  try {
    compileExpression(rule, globstar);
    return { label: "Choose the dialect globstar", edit: { dialect: "globstar" } };
  } catch {
    return undefined;
  }
}
