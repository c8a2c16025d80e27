/** The tabs, by the name of their package. */
export type Tab = "strings" | "tokenized" | "string-pattern" | "parameters" | "version";

/** All that the user enters on one tab. Links store it, so a field is never renamed or removed. */
export interface State {
  tab: Tab;
  rule: string;
  /** One a line. */
  candidates: string;
  ignoreCase: boolean;
  escape: string;
  delimiter: string;
  single: string;
  digit: string;
  order: string;
}

/** The options of a tab that the user has not touched. */
export const BLANK: State = {
  tab: "strings",
  rule: "",
  candidates: "",
  ignoreCase: false,
  escape: "",
  delimiter: ".",
  single: "?",
  digit: "#",
  order: "natural",
};
