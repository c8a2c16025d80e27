import type { ParseError } from "@x/expression";
import type { SegmentPattern } from "@x/strings/internal";
import { codeowners as dialect } from "@x/tokenized";
import { skipped } from "../findings/Finding.js";
import { relocated } from "../repository/guesses.js";
import type { Expectation, PathList } from "../repository/PathList.js";
import { type Question, unanswerable } from "../repository/Question.js";
import { type Source, unread } from "../repository/Repository.js";
import { readLineFile } from "../repository/readLineFile.js";
import { overriddenLines, type SourceList } from "../repository/SourceList.js";
import { changedIn, type Reading, type Tool } from "../repository/Tool.js";
import { BY_LINE, type Format } from "../rules/Format.js";
import type { RuleLine } from "../rules/RuleFile.js";
import { whySuspect } from "../rules/suspectLines.js";

/** GitHub reads the first of these that exists. */
const PLACES = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS"];
const MAX_BYTES = 3 * 2 ** 20;

const format: Format = {
  name: "codeowners",
  dialect,
  label: "CODEOWNERS",
  hint: "Each line is a pattern and its owners. The last matching line decides.",
  fileNames: [{ form: /(^|\/)CODEOWNERS(\.[^/]*)?$/i, shown: "CODEOWNERS" }],
  titles: { "+": "Now owned", "~": "Owners changed", "-": "No longer owned" },
  whyNotWidened: "a - or ~ row is a file that its owners no longer review",
  ...BY_LINE,
  whySuspect,
  whyUnread: (bytes) =>
    bytes >= MAX_BYTES
      ? "GitHub does not read a CODEOWNERS file of 3 MB or more, so no file has an owner; merge lines with wildcards"
      : undefined,
  mergerOf,
  signs: /^[^#\s]\S*[ \t]+@[\w-]/m,
};

/** GitHub's code owners. */
export const codeowners: Tool = {
  name: "codeowners",
  format,
  asking: {
    title: "Code owners",
    yes: (_, { result }) => `owned by ${(result as string[]).join(" ")}`,
    no: "no owner",
    changed: changedIn(format),
    readsBase: true,
    isNoWhereAbsent: (_, paths) => paths.hasFolder(""),
  },
  read(repository) {
    const { paths } = repository;
    const [first, ...others] = PLACES.filter((place) => paths.has(place) && !paths.submodules.has(place));
    if (!first) return {};
    const reading = readFile(repository.source(first) as Source);
    const ignored = others.map((file) => ({
      ...unread(file, `GitHub reads only ${first}`),
      consequence: "no line of this file applies",
      advice: "move the lines that you need there",
    }));
    return { ...reading, findings: [...(reading.findings ?? []), ...ignored], onlyFile: first };
  },
};

function readFile(source: Source): Reading {
  const { file } = source;
  const { list, findings, answer, whyUnknown } = readLineFile(source, format);
  const section = list.errors.find(({ error }) => (error as ParseError).code === "gitlab-section");
  if (section) {
    const reason = "it has the sections of GitLab, which change what its lines mean";
    return {
      findings: [skipped(file, reason, { line: section.line })],
      questions: [unanswerable(file, reason)],
    };
  }

  const question: Question = {
    file,
    signature: whyUnknown ?? list.signature,
    answer({ path, isSubmodule }) {
      const given = answer(isSubmodule ? `${path}/x` : path);
      return given.result === false ? { result: [] } : given;
    },
  };
  const pathList: PathList = {
    file,
    folder: "",
    rules: list.rules,
    check: (settings) => list.check({ consequenceOf, select: overriddenLines }, settings),
    expectation: expectationOf(list),
    patternOf: withoutOwners,
  };
  return { findings, questions: [question], lists: [pathList] };
}

function expectationOf({ rules, list }: SourceList): Expectation {
  const parse = (pattern: string) => list.syntax.language.parse(pattern) as SegmentPattern[];
  const escapePath = (path: string) => path.replace(/[[\]?*\\ ]/g, "\\$&");
  return {
    // No guess at a pattern mends a line whose fault is an owner or a `!`.
    rules: rules.filter(
      ({ patterns, pattern }) =>
        patterns?.length || !(pattern.startsWith("!") || parse(withoutOwners(pattern)).length),
    ),
    entersSubmodules: true,
    consequenceOf,
    isNeeded: () => false,
    parse,
    escape: escapePath,
    guessesFor(pattern, rule, paths) {
      if (startsWithOwner(rule)) return { patterns: [`* ${rule.pattern}`] };
      const anchored = pattern.replace(/^\.\//, "/");
      const root = anchored.startsWith("/") ? "/" : "";
      return {
        patterns: [
          anchored,
          ...relocated(anchored.slice(root.length), paths, escapePath).map((each) => root + each),
        ],
      };
    },
  };
}

function consequenceOf(rule: RuleLine): string {
  return /\s/.test(rule.pattern) || startsWithOwner(rule)
    ? "it never asks its owners for a review"
    : "it has no effect";
}

/** Whether GitHub takes an owner for the line's pattern. */
function startsWithOwner({ pattern }: RuleLine): boolean {
  return /^(@[\w-]+(\/[\w.-]+)?|[\w.+-]+@[\w-]+(\.[\w-]+)+)(\s|$)/.test(pattern);
}

/** In a pattern, a space must be escaped. */
function withoutOwners(rule: string): string {
  return /^(?:\\.|[^ \t])*/s.exec(rule)?.[0] ?? rule;
}

function mergerOf(first: string, second: string): string | undefined {
  const pattern = withoutOwners(first);
  const owners = [first, second].map((rule) => rule.slice(pattern.length).trim());
  if (pattern !== withoutOwners(second) || owners.includes("")) return undefined;
  const byName = new Map(
    owners
      .join(" ")
      .split(/\s+/)
      .map((owner) => [owner.toLowerCase(), owner]),
  );
  return `if all these owners are meant, write ${[pattern, ...byName.values()].join(" ")}`;
}
