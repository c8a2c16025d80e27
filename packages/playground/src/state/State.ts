import { FORMATS } from "@x/review";

/** The tabs. All but the review are named after their package. */
export type Tab = "strings" | "tokenized" | "string-pattern" | "parameters" | "version" | "review";

/** All that the user enters on one tab. Links store it, so a field is never renamed or removed. */
export interface State {
  tab: Tab;
  rule: string;
  /** One on each line. */
  candidates: string;
  ignoreCase: boolean;
  escape: string;
  delimiter: string;
  single: string;
  digit: string;
  /** The name of a scheme. */
  order: string;
  /** A range to compare with the rule. */
  second: string;
  /** The form of the versions, as `latestVersion` takes it. */
  tag: string;
  dialect: string;
  /** The package or the file format that reads the lists of the review. */
  language: string;
  ordered: boolean;
  verbatim: boolean;
  /** Whether the review has two lists. If not, `before` is the only one. */
  compares: boolean;
  before: string;
  after: string;
  /** Which results are listed, and whose reasons are shown. */
  filter: string;
  search: string;
  chosen: string;
  /** The fields that still hold what the page put there, with spaces between their names. */
  untouched: string;
}

/** The fields that every link has. */
const FIRST = {
  tab: "strings",
  rule: "",
  candidates: "",
  ignoreCase: false,
  escape: "",
  delimiter: ".",
  single: "?",
  digit: "#",
  order: "natural",
} as const;
/** The fields that older links lack, with the values that they then get. */
const ADDED = {
  dialect: "",
  language: "strings",
  before: "",
  after: "",
  filter: "",
  search: "",
  chosen: "",
  ordered: false,
  second: "",
  tag: "",
  verbatim: false,
  compares: true,
  untouched: "",
};

/** The options of a tab that the user has not touched. */
export const BLANK: State = { ...FIRST, ...ADDED, compares: false };

/** What the fields that are chosen from a list can hold. */
export const CHOICES = {
  tab: ["strings", "tokenized", "string-pattern", "parameters", "version", "review"],
  order: ["natural", "dotted", "semver", "npm", "pep440", "maven", "debian", "rpm", "cargo", "rubygems"],
  dialect: ["", "mqtt", "amqp", "nats", "globstar"],
  language: ["strings", "tokenized", "string-pattern", ...Object.keys(FORMATS)],
  filter: ["", "yes", "no"],
} as const;

/** The state that `stored` holds, or `undefined` if it is not a valid one. */
export function stateOf(stored: unknown): State | undefined {
  const state: Record<string, unknown> = { ...ADDED, ...(stored as object) };
  const isWhole = Object.entries(BLANK).every(([name, value]) => typeof state[name] === typeof value);
  const isKnown = Object.entries(CHOICES).every(([name, values]) =>
    values.some((value) => value === state[name]),
  );
  return isWhole && isKnown ? (state as unknown as State) : undefined;
}

/** Whether a field still holds what the page put there. */
export function isUntouched({ untouched }: State, field: keyof State): boolean {
  return untouched.split(" ").includes(field);
}

/** `state` after the user has set these fields, even if to the same text. */
export function touching(state: State, fields: readonly string[]): State {
  return {
    ...state,
    untouched: state.untouched
      .split(" ")
      .filter((field) => !fields.includes(field))
      .join(" "),
  };
}
