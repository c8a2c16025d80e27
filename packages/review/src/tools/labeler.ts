import {
  expectationOf,
  falseExclusion,
  GLOBS,
  Glob,
  type GlobReader,
  skippedGlobs,
} from "../actions/Glob.js";
import { type Step, skippedIfComputed, skippedStep, sourceAt, stepsUsing } from "../actions/Step.js";
import { distinct } from "../distinct.js";
import { type Finding, placeOf, skipped } from "../findings/Finding.js";
import { unlessTooHard } from "../findings/unlessTooHard.js";
import type { PathList } from "../repository/PathList.js";
import type { Question } from "../repository/Question.js";
import { type Repository, type Source, unread } from "../repository/Repository.js";
import { joined, type Reading, stoppedBy, type Tool } from "../repository/Tool.js";
import { unlessInvalid } from "../unlessInvalid.js";
import type { Pair } from "../yaml/YamlFile.js";
import {
  type FileCondition,
  fileConditionsOf,
  hasNewKeys,
  judge,
  type Label,
  readNewLabel,
  readOldLabel,
} from "./labelConditions.js";

const DEFAULT_FILE = ".github/labeler.yml";
const FAILS = "the labeler fails on every pull request";
/** Globs that one file must match are compared in pairs, up to this many. */
const MAX_COMPARED = 30;

/** The action actions/labeler. */
export const labeler: Tool = {
  name: "labeler",
  asking: {
    title: "Labels",
    yes: (name) => `adds ${name}`,
    no: "does not add",
    changed: (sign, name) => `${sign === "+" ? "now gets" : "no longer gets"} the label ${name}`,
    needsOnePath: true,
    ignoresOldNames: true,
  },
  read(repository) {
    const steps = stepsUsing(repository, "actions/labeler");
    if (!steps.length) {
      const files = [DEFAULT_FILE, DEFAULT_FILE.replace("yml", "yaml")].filter((file) =>
        repository.paths.has(file),
      );
      return { findings: files.map((file) => skipped(file, "no workflow uses actions/labeler")) };
    }
    const settingsOf = (step: Step) => [step.version, pathOf(step), step.input("dot")?.text];
    return joined(distinct(steps, settingsOf).map((step) => readStep(step, repository)));
  },
};

/** As minimatch does: `./` stays, a leading `#` makes a comment, and parentheses need a sign before them to be a group. */
const readGlob: GlobReader = (written) => {
  const text = written.replace(/^!+/, "");
  const isGroup: boolean[] = [];
  const glob = text.replace(/\\.|\[[^\]]*\]|[?*+@!]?\(|[|)]/gs, (token) => {
    if (token.endsWith("(") && token[0] !== "\\") isGroup.push(token !== "(");
    const isLiteral =
      token === "(" || (token === "|" && !isGroup.at(-1)) || (token === ")" && !isGroup.pop());
    return isLiteral ? `\\${token}` : token;
  });
  const canMatch = !text.startsWith("./") && !written.startsWith("#");
  return { isInverted: (written.length - text.length) % 2 === 1, glob: canMatch ? glob : undefined };
};

function pathOf(step: Step): string {
  return step.input("configuration-path")?.text ?? DEFAULT_FILE;
}

function readStep(step: Step, repository: Repository): Reading {
  const computed = skippedIfComputed(step, "configuration-path", "dot");
  if (computed) return computed;
  const source = sourceAt(repository, pathOf(step));
  if (!source) return skippedStep(step, step.line, `the repository has no file ${pathOf(step)}`);

  const { file, yaml } = source;
  const fault = source.actionYamlFinding(FAILS);
  if (fault) return stoppedBy(fault);

  // A number is a setting, such as the most labels to add.
  const pairs = yaml.pairsOf(yaml.root).filter(({ value }) => yaml.kindOf(value) !== "number");
  const isOld = step.version === undefined ? !pairs.some((pair) => hasNewKeys(yaml, pair)) : step.version < 5;
  const dot = /^true$/i.test(step.input("dot")?.text ?? String(!isOld));
  const globsOf = (node: unknown) =>
    yaml.itemsOf(node).map((item) => new Glob(file, yaml.entryOf(item), readGlob, dot));
  const otherShape = (line?: number) =>
    stoppedBy(skipped(file, "it does not have the shape that actions/labeler reads", { line }));
  if (!["mapping", "nothing"].includes(yaml.kindOf(yaml.root))) return otherShape();

  const readings: Reading[] = [];
  for (const pair of pairs) {
    const label = (isOld ? readOldLabel : readNewLabel)(yaml, pair, globsOf);
    if (!label) return otherShape(pair.line);
    if ("reason" in label) return stoppedBy(unread(file, FAILS, label.reason, label.line));
    readings.push(readLabel(source, pair, label, isOld, dot));
  }
  return joined(readings);
}

function readLabel(
  { file }: Source,
  { key: name, line }: Pair,
  { condition, ignored }: Label,
  isOld: boolean,
  dot: boolean,
): Reading {
  const conditions = fileConditionsOf(condition);
  const globs = conditions.flatMap((each) => each.globs);
  const question: Question = {
    file,
    name,
    place: { file, line },
    withoutRule: "",
    signature: JSON.stringify([dot, condition], (key, value) =>
      key === "key" ? undefined : value instanceof Glob ? value.rule.pattern : value,
    ),
    answer: ({ path }) => judge(condition, [path]),
    answerAll: (files) =>
      judge(
        condition,
        files.map(({ path }) => path),
      ),
  };

  const consequenceOf = ({ pattern }: { pattern: string }) =>
    pattern.startsWith("!") ? "it excludes nothing from its label" : "it never adds its label";
  const unreadKey = isOld
    ? {
        cause: "is not read by v4",
        consequence: "every pull request gets the label",
        advice: "use actions/labeler@v5 or later",
      }
    : {
        cause: "is a mapping, which the labeler ignores",
        consequence: "its globs never add the label",
        advice: "put a dash before each key under it",
      };
  const cure = `to exclude, move the globs that one file must satisfy under ${isOld ? "any" : "all-globs-to-any-file"}`;
  const list: PathList = {
    file,
    folder: "",
    question: name,
    rules: globs.map(({ rule }) => rule),
    check: ({ maxSteps }) => [
      ...skippedGlobs(globs),
      ...ignored.map(
        ({ key, line: at }): Finding => ({ file, line: at, pattern: key, kind: "invalid", ...unreadKey }),
      ),
      ...globs
        .filter(({ text, fault }) => text === undefined && !fault)
        .map(({ place }): Finding => {
          const reason = place.pattern.startsWith("#")
            ? "a leading # makes it a comment"
            : "no changed path starts with ./";
          return {
            ...place,
            kind: "invalid",
            cause: "is invalid",
            consequence: consequenceOf(place),
            reason,
          };
        }),
      ...conditions.flatMap((each) =>
        each.test === "any-glob-to-any-file"
          ? falseExclusion(each.globs, "nearly every pull request gets the label", cure)
          : impossible(each, file, isOld, maxSteps),
      ),
    ],
    expectation: expectationOf(globs, readGlob, {
      entersSubmodules: true,
      consequenceOf,
      isNeeded: (rule) =>
        conditions.some(
          (each) =>
            each.globs.some((glob) => glob.rule === rule) &&
            (each.globs.length === 1 || (!!rule.result && each.test.startsWith("all-"))),
        ),
    }),
  };
  return { questions: [question], lists: [list] };
}

/** The finding for two globs that one file must match, if no possible path matches both. */
function impossible(
  { test, key, globs }: FileCondition,
  file: string,
  isOld: boolean,
  maxSteps: number | undefined,
): Finding[] {
  const needed =
    test === "all-globs-to-any-file"
      ? globs.filter(({ isInverted, text }) => !isInverted && text).slice(0, MAX_COMPARED)
      : [];
  for (const [i, second] of needed.entries()) {
    const first = needed.slice(0, i).find((other) => areDisjoint(other, second, maxSteps));
    if (!first) continue;
    return [
      {
        ...placeOf(file, key),
        kind: "invalid",
        cause: `needs one file that matches both ${first.rule.pattern} and ${second.rule.pattern}`,
        consequence: "it never adds its label",
        advice: `if one match is enough, ${isOld ? "list the globs directly under the label" : "use any-glob-to-any-file"}`,
      },
    ];
  }
  return [];
}

function areDisjoint(first: Glob, second: Glob, maxSteps: number | undefined): boolean {
  const compare = () =>
    GLOBS.library.compareRules([first.text as string], [second.text as string], {
      ...GLOBS.options,
      maxSteps,
    });
  // The analysis cannot read repeated and negated groups.
  return unlessInvalid(() => unlessTooHard(compare))?.both.length === 0;
}
