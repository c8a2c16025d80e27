import { FORMATS } from "@x/review";
import { isExampleReplaced } from "../examples.js";
import type { Tip } from "../Offer.js";
import { isUntouched, type State } from "../state/State.js";

/** The start of a file shows what it is. */
const SAMPLE_LENGTH = 20_000;

/** The formats of a review, named by what people have. */
export const FORMAT_LABELS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.values(FORMATS).map(({ name, label }) => [name, label])),
  strings: "Allow list (IAM, hosts)",
  tokenized: "Globs, topics or class names",
  "string-pattern": "Codes with ? and digits",
};

/** The question which format the text has, if the user has replaced the example and has not said. Nothing is reviewed then. */
export function formatQuestion(state: State): Tip | undefined {
  if (
    !isUntouched(state, "language") ||
    !state.before.trim() ||
    !isExampleReplaced(state) ||
    evidentFormat(state)
  )
    return undefined;
  return {
    message: "Which kind of list is this? Each tool reads the same lines in its own way.",
    offers: Object.entries(FORMAT_LABELS).map(([language, label]) => ({ label, edit: { language } })),
  };
}

/** `state` in the format that its text shows, unless the user has chosen one. */
export function withEvidentFormat(state: State): State {
  const language = state.tab === "review" && isUntouched(state, "language") && evidentFormat(state);
  return language ? { ...state, language } : state;
}

/** The offer of another format than the chosen one, if the text has its signs. Advice for the wrong format can do harm. */
export function formatTip(state: State): Tip | undefined {
  const name = likelyFormat(state);
  if (!name || [state.language, FORMATS[state.language]?.resembles].includes(name)) return undefined;
  return {
    message: `This looks like another format: ${FORMAT_LABELS[name]}.`,
    offers: [{ label: `Read it as ${FORMAT_LABELS[name]}`, edit: { language: name } }],
  };
}

/** The signs of a format that another resembles are no evidence. */
function evidentFormat(state: State): string | undefined {
  const name = likelyFormat(state);
  return Object.values(FORMATS).some(({ resembles }) => resembles === name) ? undefined : name;
}

function likelyFormat({ before, after, compares }: State): string | undefined {
  const texts = (compares ? [before, after] : [before]).map((text) => text.slice(0, SAMPLE_LENGTH));
  return Object.values(FORMATS)
    .reverse()
    .find(({ signs }) => texts.some((text) => signs.test(text)))?.name;
}
