import { FORMATS } from "@x/review";
import type { Tip } from "../Offer.js";
import type { State } from "../state/State.js";

/** The start of a file shows what it is. */
const SAMPLE_LENGTH = 20_000;

/** The offer of another format, if the text has its signs. Advice for the wrong format can do harm. */
export function formatTip({ language, before, after, compares }: State): Tip | undefined {
  const texts = (compares ? [before, after] : [before]).map((text) => text.slice(0, SAMPLE_LENGTH));
  const format = Object.values(FORMATS)
    .reverse()
    .find(({ signs }) => texts.some((text) => signs.test(text)));
  if (!format || [language, FORMATS[language]?.resembles].includes(format.name)) return undefined;
  return {
    message: `This looks like another format: ${format.label}.`,
    offer: { label: `Read it as ${format.label}`, edit: { language: format.name } },
  };
}
