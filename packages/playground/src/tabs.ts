import type { Judge } from "./judges/Judgement.js";
import { judgeParameters } from "./judges/judgeParameters.js";
import { judgePatterns } from "./judges/judgePatterns.js";
import { judgeVersions } from "./judges/judgeVersions.js";
import { BLANK, type State, type Tab } from "./state/State.js";

interface TabSpec {
  title: string;
  hint: string;
  /** The review has none, since it judges no candidates. */
  judge?: Judge;
  example: Partial<State>;
}

const LOGIC = "Join with &, |, ! and parentheses.";

/** What each tab offers, and the example that it opens on. */
export const TABS: Record<Tab, TabSpec> = {
  strings: {
    title: "Strings",
    hint: `* is any text, and all else is literal. ${LOGIC}`,
    judge: judgePatterns,
    example: {
      rule: "s3:* & !*:Delete* | iam:Get*",
      candidates: [
        "s3:GetObject",
        "s3:PutObject",
        "s3:DeleteBucket",
        "iam:GetRole",
        "iam:PassRole",
        "ec2:RunInstances",
      ].join("\n"),
    },
  },
  tokenized: {
    title: "Tokenized",
    hint: `* stays inside one token, and a doubled delimiter skips any number of tokens. ${LOGIC}`,
    judge: judgePatterns,
    example: {
      rule: "java..*Exception",
      candidates: [
        "java.io.IOException",
        "java.nio.file.NoSuchFileException",
        "java.util.concurrent.TimeoutException",
        "java.util.HashMap",
        "javax.naming.NamingException",
      ].join("\n"),
    },
  },
  "string-pattern": {
    title: "String pattern",
    hint: `* is any text, and the wildcards below are one character each. ${LOGIC}`,
    judge: judgePatterns,
    example: {
      rule: "?#*.*large",
      candidates: ["m5.large", "c7g.2xlarge", "r6id.16xlarge", "t3.micro", "inf2.xlarge"].join("\n"),
    },
  },
  parameters: {
    title: "Parameters",
    hint: "Commas separate parameters, .. skips any number, number? is optional, and ...number is a rest. A candidate lists built-in types.",
    judge: judgeParameters,
    example: {
      rule: "String | Number, .., Error+",
      candidates: ["String, Error", "Number, Date, Map, TypeError", "String", "Boolean, RangeError"].join(
        "\n",
      ),
    },
  },
  version: {
    title: "Versions",
    hint: `Bounds take <, <=, =, >=, >, ^ or ~, and 17.* is a span. ${LOGIC}`,
    judge: judgeVersions,
    example: {
      rule: ">=1.8 <11 | 17.* & !=17.0.3",
      candidates: [
        "17.0.10",
        "1.8.0_292",
        "21.0.1",
        "17.0.3",
        "1.8.0_92",
        "11.0.2",
        "17.0.0-ea",
        "17.0.0",
      ].join("\n"),
    },
  },
  review: {
    title: "Review",
    hint: "See what a change lets in, for every possible name. A leading ! excludes, and # starts a comment.",
    example: {
      before: ["s3:Get*", "s3:List*", "iam:GetRole", "!*:*Secret*"].join("\n"),
      after: ["s3:*Object", "s3:Get*", "s3:GetBucketAcl", "iam:GetRole", "!*:*Secret*", "!kms:Decrypt"].join(
        "\n",
      ),
    },
  },
};

const DIALECT_HINTS: Record<string, string> = {
  mqtt: "+ is one level, and a last # any number.",
  amqp: "* is one word, and # any number.",
  nats: "* is one token, and a last > one or more.",
  globstar: "* is any text in a token, ? one character, and ** any number of tokens.",
};
const SCHEME_HINTS: Record<string, string> = {
  npm: "Ranges as in package.json, such as ^1.2 || 2.0 - 2.3.",
  pep440: "Python's specifiers, such as ~=1.4, !=1.5.*.",
  maven: "Maven's intervals, such as [1.0,2.0),[3.0,).",
  debian: "Relations that must all hold, such as >= 2.4, << 3.",
};

/** What a tab opens on. */
export function exampleOf(tab: Tab): State {
  return { ...BLANK, tab, ...TABS[tab].example };
}

/** One line on the syntax that `state` chooses. */
export function hintOf({ tab, dialect, order }: State): string {
  if (tab === "tokenized" && dialect) return `${DIALECT_HINTS[dialect]} ${LOGIC}`;
  return (tab === "version" && SCHEME_HINTS[order]) || TABS[tab].hint;
}

/** The options that count in `state`. */
export function optionsOf({ tab, language, dialect }: State): (keyof State)[] {
  const own: Record<string, (keyof State)[]> = {
    strings: [],
    tokenized: dialect ? ["dialect"] : ["dialect", "delimiter"],
    "string-pattern": ["single", "digit"],
  };
  if (tab === "review") return ["language", ...own[language], "escape", "ignoreCase"];
  if (tab === "version") return ["order"];
  return tab === "parameters" ? [] : [...own[tab], "escape", "ignoreCase"];
}
