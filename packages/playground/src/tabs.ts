import type { Judge } from "./judges/Judgement.js";
import { judgeParameters } from "./judges/judgeParameters.js";
import { judgePatterns } from "./judges/judgePatterns.js";
import { judgeVersions } from "./judges/judgeVersions.js";
import type { State, Tab } from "./State.js";

interface TabSpec {
  title: string;
  hint: string;
  options: (keyof State)[];
  judge: Judge;
  rule: string;
  candidates: string[];
}

const LOGIC = "Join with &, |, ! and parentheses.";

/** What each tab offers, and the example that it opens on. */
export const TABS: Record<Tab, TabSpec> = {
  strings: {
    title: "Strings",
    hint: `* is any text, and all else is literal. ${LOGIC}`,
    options: ["escape", "ignoreCase"],
    judge: judgePatterns,
    rule: "s3:* & !*:Delete* | iam:Get*",
    candidates: [
      "s3:GetObject",
      "s3:PutObject",
      "s3:DeleteBucket",
      "iam:GetRole",
      "iam:PassRole",
      "ec2:RunInstances",
    ],
  },
  tokenized: {
    title: "Tokenized",
    hint: `* stays inside one token, and a doubled delimiter skips any number of tokens. ${LOGIC}`,
    options: ["delimiter", "escape", "ignoreCase"],
    judge: judgePatterns,
    rule: "java..*Exception",
    candidates: [
      "java.io.IOException",
      "java.nio.file.NoSuchFileException",
      "java.util.concurrent.TimeoutException",
      "java.util.HashMap",
      "javax.naming.NamingException",
    ],
  },
  "string-pattern": {
    title: "String pattern",
    hint: `* is any text, and the wildcards below are one character each. ${LOGIC}`,
    options: ["single", "digit", "escape", "ignoreCase"],
    judge: judgePatterns,
    rule: "?#*.*large",
    candidates: ["m5.large", "c7g.2xlarge", "r6id.16xlarge", "t3.micro", "inf2.xlarge"],
  },
  parameters: {
    title: "Parameters",
    hint: "Commas separate parameters, .. skips any number, and + adds subtypes. A candidate lists built-in constructors.",
    options: [],
    judge: judgeParameters,
    rule: "String | Number, .., Error+",
    candidates: ["String, Error", "Number, Date, Map, TypeError", "String", "Boolean, RangeError"],
  },
  version: {
    title: "Versions",
    hint: `Bounds take <, <=, =, >=, >, ^ or ~, and 17.* is a span. ${LOGIC}`,
    options: ["order"],
    judge: judgeVersions,
    rule: ">=1.8 <11 | 17.* & !=17.0.3",
    candidates: ["17.0.10", "1.8.0_292", "21.0.1", "17.0.3", "1.8.0_92", "11.0.2", "17.0.0-ea", "17.0.0"],
  },
};
