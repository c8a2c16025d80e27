import { FORMATS } from "@x/review";
import type { Judge } from "./judges/Judgement.js";
import { judgeParameters } from "./judges/judgeParameters.js";
import { judgePatterns } from "./judges/judgePatterns.js";
import { judgeVersions } from "./judges/judgeVersions.js";
import type { State, Tab } from "./state/State.js";

interface TabSpec {
  title: string;
  hint: string;
  /** The review has none, since it judges no candidates. */
  judge?: Judge;
}

const LOGIC = "Join with &, |, ! and parentheses.";

/** What each tab offers. */
export const TABS: Record<Tab, TabSpec> = {
  strings: {
    title: "Strings",
    hint: `* is any text, and everything else is literal. ${LOGIC}`,
    judge: judgePatterns,
  },
  tokenized: {
    title: "Tokenized",
    hint: `* stays inside one segment, and a doubled delimiter skips any number of segments. ${LOGIC}`,
    judge: judgePatterns,
  },
  "string-pattern": {
    title: "String pattern",
    hint: `* is any text, and the wildcards below are one character each. ${LOGIC}`,
    judge: judgePatterns,
  },
  parameters: {
    title: "Parameters",
    hint: "Commas separate parameters, .. skips any number, number? is optional, and ...number is a rest parameter. A candidate lists built-in types.",
    judge: judgeParameters,
  },
  version: {
    title: "Versions",
    hint: `Bounds take <, <=, =, >=, >, ^ or ~, and 17.* is any version that starts with 17. ${LOGIC}`,
    judge: judgeVersions,
  },
  review: {
    title: "Review",
    hint: "One pattern on each line. A leading ! excludes, and # starts a comment.",
  },
};

const DIALECT_HINTS: Record<string, string> = {
  mqtt: "+ is one level, and a final # is any number.",
  amqp: "* is one word, and # is any number.",
  nats: "* is one segment, and a final > is one or more.",
  globstar:
    "Globs: * is any text in a segment, ** is any number of segments, and ?, [a-z] and {a,b} work as in a shell.",
};
const SCHEME_HINTS: Record<string, string> = {
  npm: "Ranges as in package.json, such as ^1.2 || 2.0 - 2.3.",
  pep440: "Python's specifiers, such as ~=1.4, !=1.5.*.",
  maven: "Maven's intervals, such as [1.0,2.0),[3.0,).",
  debian: "Relations that must all hold, such as >= 2.4, << 3.",
  rpm: "Relations that must all hold, such as >= 2.4-1.el9, < 3.",
  cargo: "Requirements as in Cargo.toml, such as 1.2 or >=1.2, <1.8.",
  rubygems: "Requirements as in a Gemfile, such as ~> 1.5, != 1.7.0.",
};
/** One line on the syntax that `state` chooses. */
export function hintOf({ tab, dialect, order, language }: State): string {
  if (tab === "tokenized" && dialect) return `${DIALECT_HINTS[dialect]} ${LOGIC}`;
  return (
    (tab === "version" && SCHEME_HINTS[order]) ||
    (tab === "review" && FORMATS[language]?.hint) ||
    TABS[tab].hint
  );
}
