import { FORMATS, type Syntax, syntaxOf } from "@x/review";
import type { State } from "./state/State.js";

/** The syntax that reads the patterns of `state`. Throws if an option is invalid. */
export function syntaxFor(state: State): Syntax {
  const language = state.tab === "review" ? state.language : state.tab;
  const ignoreCase = state.ignoreCase || undefined;
  if (language in FORMATS) return syntaxOf({ format: FORMATS[language], ignoreCase });
  const own = {
    tokenized: state.dialect ? { dialect: state.dialect } : { delimiter: state.delimiter },
    "string-pattern": { single: state.single, digit: state.digit || undefined },
  }[language];
  const { ordered, verbatim } = state.tab === "review" ? state : { ordered: false, verbatim: false };
  return syntaxOf({ ...own, ignoreCase, escape: state.escape || undefined, ordered, verbatim });
}
