import { BLANK, isUntouched, type State, type Tab } from "./state/State.js";

type Example = Partial<Pick<State, "rule" | "candidates" | "before">>;

const trying = (rule: string, ...candidates: string[]): Example => ({
  rule,
  candidates: candidates.join("\n"),
});
const reviewing = (...lines: string[]): Example => ({ before: lines.join("\n") });

const BY_TAB: Record<Tab, Example> = {
  strings: trying(
    "s3:* & !*:Delete* | iam:Get*",
    "s3:GetObject",
    "s3:PutObject",
    "s3:DeleteBucket",
    "iam:GetRole",
    "iam:PassRole",
    "ec2:RunInstances",
  ),
  tokenized: trying(
    "java..*Exception",
    "java.io.IOException",
    "java.nio.file.NoSuchFileException",
    "java.util.concurrent.TimeoutException",
    "java.util.HashMap",
    "javax.naming.NamingException",
  ),
  "string-pattern": trying(
    "?#*.*large",
    "m5.large",
    "c7g.2xlarge",
    "r6id.16xlarge",
    "t3.micro",
    "inf2.xlarge",
  ),
  parameters: trying(
    "String | Number, .., Error+",
    "String, Error",
    "Number, Date, Map, TypeError",
    "String",
    "Boolean, RangeError",
  ),
  version: trying(
    ">=1.8 <11 | 17.* & !=17.0.3",
    "17.0.10",
    "1.8.0_292",
    "21.0.1",
    "17.0.3",
    "1.8.0_92",
    "11.0.2",
    "17.0.0-ea",
    "17.0.0",
  ),
  review: reviewing("s3:*Object", "s3:Get*", "s3:GetBucketAcl", "iam:GetRole", "!*:*Secret*", "!kms:Decrypt"),
};

const BY_DIALECT: Record<string, Example> = {
  mqtt: trying("+/+/temp", "home/hall/temp", "home/temp", "car/engine/temp", "$SYS/cpu/temp"),
  amqp: trying("order.#.failed", "order.failed", "order.eu.card.failed", "order.eu.paid"),
  nats: trying("orders.*.>", "orders.eu.new", "orders.eu.new.bulk", "orders.eu"),
  globstar: trying("src/**/*.{js,ts}", "src/main.ts", "src/view/form.js", "src/style.css", "test/main.ts"),
};

const BY_SCHEME: Record<string, Example> = {
  dotted: trying(">=1.2 <2", "1.10", "1.2.0.1", "1.1.9", "2.0"),
  semver: trying(">=1.2.0 <2.0.0 & !=1.4.0", "1.10.0", "1.4.0", "1.2.0", "1.2.0-rc.1", "2.0.0"),
  npm: trying("^1.2.0 || ~2.1.0", "1.10.0", "1.3.0-rc.1", "2.1.4", "2.2.0", "1.1.0"),
  pep440: trying(">=1.4, !=1.5.*", "1.4", "1.5.2", "1.6.post1", "2.0rc1", "1.3.9"),
  maven: trying("[1.0,2.0),[3.0,)", "1.0-SNAPSHOT", "1.5.Final", "2.1", "3.0-sp1"),
  debian: trying(">= 2.36-9+deb12u4, << 3", "2.36-9", "2.36-9+deb12u10", "2.37~rc1-1", "1:2.0-1"),
  rpm: trying(">= 2.28-225.1.el8", "2.28-225.el8", "2.28-225.1.el8", "2.28-236.el8", "2.28~rc1-1.el8"),
  cargo: trying("1.2, <1.8", "1.1.0", "1.2.0", "1.7.3", "1.8.0", "1.5.0-beta.1"),
  rubygems: trying("~> 1.5, != 1.7.0", "1.4.9", "1.5", "1.7.0", "1.10.2", "2.0.0.rc1"),
};

/** Each has a mistake that is common in real files. */
const BY_FORMAT: Record<string, Example> = {
  gitignore: reviewing("node_modules/", "*.log", "debug.log", ".vscode/", "!.vscode/tasks.json"),
  codeowners: reviewing("* @org/core", "/pkg/db/ @org/data", "/pkg/ @org/platform"),
  dockerignore: reviewing(".git", "**/node_modules", "**/.env # secrets"),
  workflow: reviewing("paths:", "  - '!src/**.md'", "  - src/**", "  - ./package.json"),
};

function exampleFor({ tab, dialect, order, language }: State): Example {
  const own = { tokenized: BY_DIALECT[dialect], version: BY_SCHEME[order], review: BY_FORMAT[language] }[
    tab as string
  ];
  return own ?? BY_TAB[tab];
}

/** What a tab opens on. */
export function exampleOf(tab: Tab): State {
  const own = { tokenized: { dialect: "globstar" }, review: { dialect: "globstar", language: "gitignore" } }[
    tab as string
  ];
  const state = { ...BLANK, tab, ...own };
  const example = exampleFor(state);
  return {
    ...state,
    ...example,
    untouched: [...Object.keys(example), ...(tab === "review" ? ["after", "language"] : [])].join(" "),
  };
}

/** `next`, with the example that goes with its syntax if that differs from the syntax of `previous`. Edited text stays. */
export function withExample(previous: State, next: State): State {
  const example = exampleFor(next);
  if (exampleFor(previous) === example) return next;
  const fields = Object.keys(example) as (keyof Example)[];
  const untouched = fields.filter((field) => isUntouched(next, field));
  // A range and versions are of use without each other. Other texts belong together, and so does an edited copy.
  if (next.tab === "version")
    return { ...next, ...Object.fromEntries(untouched.map((field) => [field, example[field]])) };
  if (untouched.length < fields.length || (next.after && !isUntouched(next, "after"))) return next;
  return { ...next, ...example, after: next.after && (example.before as string) };
}

/** Whether the list under review is the user's own, and not the example with a few edits. */
export function isExampleReplaced(state: State): boolean {
  const lines = exampleFor(state).before?.split("\n") ?? [];
  const own = new Set(state.before.split("\n"));
  return own.size > 2 * lines.length || lines.filter((line) => own.has(line)).length <= lines.length / 2;
}
