import type { SegmentPattern } from "@x/strings/internal";
import { workflowPaths } from "@x/tokenized";
import {
  BOTH_FILTERS,
  type Filter,
  isFilter,
  listOfEvent,
  PATH_EVENTS,
  type PathEvent,
  pathEventsOf,
  WORKFLOW_FILE,
  workflowLists,
} from "../actions/workflowLists.js";
import { type Finding, placeOf } from "../findings/Finding.js";
import { messageOf } from "../findings/messageOf.js";
import { pathGuesses } from "../repository/guesses.js";
import type { Expectation, Guesses, PathList } from "../repository/PathList.js";
import { type Question, unknown } from "../repository/Question.js";
import type { Source } from "../repository/Repository.js";
import { overriddenLines, SourceList } from "../repository/SourceList.js";
import { changedIn, joined, type Reading, stoppedBy, type Tool } from "../repository/Tool.js";
import type { Format } from "../rules/Format.js";
import type { RuleLine } from "../rules/RuleFile.js";
import { whySuspect } from "../rules/suspectLines.js";
import { listOf } from "../words.js";

const BRACES = /\{([^{}]*,[^{}]*)\}/;
const MAX_ALTERNATIVES = 64;

const format: Format = {
  name: "workflow",
  dialect: workflowPaths,
  label: "GitHub workflow",
  hint: "Paste a workflow, or its paths or paths-ignore. The last matching entry decides.",
  fileNames: [
    {
      form: new RegExp(WORKFLOW_FILE.source.replace("^", "/"), "i"),
      whyRefused: "this is a workflow; run xmatch check, or read its filters with --dialect workflow",
    },
  ],
  titles: { "+": "Now starts the workflow", "-": "No longer starts the workflow" },
  listsOf: workflowLists,
  whySuspect,
  needsPassingLine: true,
  signs: /^[ \t]*(on:|paths(-ignore)?:|- +['"]?[^\s:]*[*/])/m,
};

/** GitHub Actions, which starts a workflow for the paths that pass its filters. */
export const workflow: Tool = {
  name: "workflow",
  format,
  asking: {
    title: "Workflows",
    yes: (event) => `starts on ${event}`,
    always: "starts for any path",
    no: "does not start",
    changed: changedIn(format),
    needsOnePath: true,
    sharesNotices: true,
    isNoWhereAbsent: (file, paths) => paths.has(file),
  },
  read: (repository) => joined(repository.sources(WORKFLOW_FILE).map(readWorkflow)),
};

function readWorkflow(source: Source): Reading {
  const { file, yaml } = source;
  const fault = source.yamlFinding("GitHub cannot run this workflow");
  if (fault) return stoppedBy(fault);

  const on = yaml.pairOf(yaml.root, "on")?.value;
  const events = pathEventsOf(yaml, on);
  const invalid = (pattern: string, line: number, words: Partial<Finding>): Finding => ({
    file,
    line,
    pattern,
    kind: "invalid",
    cause: "is invalid",
    ...words,
  });
  const refusals = [
    ...yaml
      .pairsOf(on)
      .filter(isFilter)
      .map(({ key, line }) =>
        invalid(key, line, {
          cause: "stands beside the events",
          consequence: "GitHub does not run the workflow as meant",
          advice: "indent it under push or pull_request",
        }),
      ),
    ...events
      .flatMap(({ filters }) => (filters.length > 1 ? filters.filter(({ isInverted }) => isInverted) : []))
      .map(({ line }) =>
        invalid("paths-ignore", line, {
          consequence: "the workflow does not run",
          reason: BOTH_FILTERS,
          advice: "keep paths, and add these entries to it with a !",
        }),
      ),
  ];
  const unused = yaml.pairsOf(on).flatMap(({ key: event, value }) =>
    (PATH_EVENTS.includes(event) ? [] : yaml.pairsOf(value).filter(isFilter)).map(({ key, line }) =>
      invalid(key, line, {
        cause: `does not apply to ${event}`,
        consequence: "it filters nothing",
        reason: `only ${listOf(PATH_EVENTS)} take one`,
      }),
    ),
  );

  const readings = events.map((event) => readEvent(source, event, refusals[0]));
  return joined([...readings, { findings: [...refusals, ...unused] }]);
}

function readEvent(source: Source, event: PathEvent, refusal: Finding | undefined): Reading {
  const { file } = source;
  const { name, filters, branches, isForTags } = event;
  const lists = filters.map((filter) => new SourceList(source, format, filter));
  const list = lists[0] ?? new SourceList(source, format, listOfEvent(event));
  const question: Question = {
    file,
    name,
    place: { file, line: (refusal ?? filters[0] ?? event).line },
    withoutRule: filters[0] ? `no entry of ${filters[0].isInverted ? "paths-ignore" : "paths"} matches` : "",
    condition: branches,
    isUnconditional: !filters.length && !refusal,
    signature: refusal ? "refused" : list.signature,
    answer: ({ path }) => (refusal ? unknown(messageOf(refusal)) : list.answer(path)),
  };
  return {
    questions: isForTags ? [] : [question],
    lists: lists.map((each, i) => pathListOf(each, filters[i])),
  };
}

function pathListOf(list: SourceList, { event, isInverted, entries }: Filter): PathList {
  const { file, rules } = list;
  // An entry with a ! under `paths-ignore` brings files back.
  const consequenceOf = ({ pattern }: RuleLine) =>
    pattern.startsWith("!") === !!isInverted
      ? "it never starts the workflow"
      : "it never keeps the workflow from running";
  const onlyExclusions: Finding[] =
    !isInverted && rules[0] && entries.every(({ text }) => text.startsWith("!"))
      ? [
          {
            ...placeOf(file, rules[0]),
            kind: "invalid",
            cause: "is in a filter with only ! entries",
            consequence: "the workflow never starts",
            advice: "put '**' first, or use paths-ignore without the !",
          },
        ]
      : [];
  const escapePath = (path: string) => path.replace(/[[\]?*+\\]|^!/g, "\\$&");

  const expectation: Expectation = {
    rules,
    entersSubmodules: false,
    consequenceOf,
    isNeeded: (rule) => !!rule.result && !rules.some((other) => other.result && other !== rule),
    parse: (pattern) => list.list.syntax.language.parse(pattern) as SegmentPattern[],
    escape: escapePath,
    guessesFor(pattern, { result, patterns }, paths) {
      if (BRACES.test(pattern) && patterns?.length) return braceGuesses(pattern);
      const namesWorkflow = !isInverted && result && !pattern.includes("*") && WORKFLOW_FILE.test(pattern);
      return {
        patterns: [...pathGuesses(pattern, paths, escapePath), ...(namesWorkflow ? [escapePath(file)] : [])],
      };
    },
  };
  return {
    file,
    folder: "",
    question: event,
    rules,
    expectation,
    check: (settings) => [
      ...list
        .check({ consequenceOf, select: overriddenLines }, settings)
        .filter(({ kind }) => kind !== "suspect"),
      ...onlyExclusions,
    ],
  };
}

/** The first few alternatives of a glob's braces, which a workflow reads as text. One of them is no cure if more match. */
function braceGuesses(pattern: string): Guesses {
  const expand = (each: string) =>
    BRACES.exec(each)?.[1]
      .split(",", MAX_ALTERNATIVES)
      .map((choice) => each.replace(BRACES, () => choice)) ?? each;
  let patterns = [pattern];
  for (let round = 0; round < MAX_ALTERNATIVES && patterns.some((each) => BRACES.test(each)); round++)
    patterns = patterns.flatMap(expand).slice(0, MAX_ALTERNATIVES);
  return {
    patterns,
    describe: (matching) => ({
      reason: "braces are literal in a workflow",
      advice: `give ${matching.length > 1 ? "each of " : ""}${listOf(matching) || "each alternative"} an entry of its own`,
      suggestion: matching.length === 1 ? matching[0] : undefined,
    }),
  };
}
