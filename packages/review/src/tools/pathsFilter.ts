import { expectationOf, falseExclusion, Glob, type GlobReader, skippedGlobs } from "../actions/Glob.js";
import { type Step, skippedIfComputed, skippedStep, sourceAt, stepsUsing } from "../actions/Step.js";
import type { PathList } from "../repository/PathList.js";
import { type Answer, type ChangedFile, every, type Question, some } from "../repository/Question.js";
import type { Repository } from "../repository/Repository.js";
import { joined, type Reading, stoppedBy, type Tool } from "../repository/Tool.js";
import type { Pair, YamlFile } from "../yaml/YamlFile.js";

/** One rule of a filter. It matches a file that has one of its statuses, if it has any, and one of its globs. */
interface Rule {
  readonly statuses?: readonly string[];
  readonly globs: readonly Glob[];
}

type Quantifier = (rules: readonly Rule[], file: ChangedFile) => Answer;

/** Whether a file satisfies a filter, by the value of `predicate-quantifier`. */
const QUANTIFIERS: Record<string, Quantifier> = {
  some: (rules, file) => some(rules, (rule) => matches(rule, file)),
  every: (rules, file) => every(rules, (rule) => matches(rule, file)),
  "some-with-excludes"(rules, file) {
    const globs = rules.flatMap((rule) => (appliesTo(rule, file) ? rule.globs : []));
    const [exclusions, others] = [true, false].map((wanted) =>
      globs.filter(({ isInverted }) => isInverted === wanted),
    );
    const answerOf = (glob: Glob) => glob.answer(file.path);
    return every([some(others, answerOf), every(exclusions, answerOf)], (answer) => answer);
  },
};

/** The action dorny/paths-filter, whose filters decide which jobs and steps run. */
export const pathsFilter: Tool = {
  name: "paths-filter",
  asking: {
    title: "Filters of dorny/paths-filter",
    yes: (name) => `${name} is true`,
    no: "false",
    changed: (sign, name) => `${sign === "+" ? "now" : "no longer"} in the filter ${name}`,
    needsOnePath: true,
  },
  read: (repository) =>
    joined(stepsUsing(repository, "dorny/paths-filter").map((step) => readStep(step, repository))),
};

/** A leading `!(` opens a group. */
const readGlob: GlobReader = (written) => {
  const glob = written.replace(/^(!(?!\())+/, "");
  return { isInverted: (written.length - glob.length) % 2 === 1, glob };
};

function readStep(step: Step, repository: Repository): Reading {
  const { workflow, version = Infinity } = step;
  const input = step.input("filters");
  const computed = skippedIfComputed(step, "filters", "predicate-quantifier");
  if (computed || !input) return computed ?? {};
  const given = version >= 3 ? step.input("predicate-quantifier") : undefined;
  if (given && !Object.hasOwn(QUANTIFIERS, given.text))
    return skippedStep(step, given.line, `${given.text} is not a known predicate-quantifier`);

  const isInline = /[:\n]/.test(input.text);
  const source = isInline ? workflow : sourceAt(repository, input.text);
  if (!source) return skippedStep(step, input.line, `the repository has no file ${input.text}`);
  const yaml = isInline ? workflow.yaml.nestedIn(input.value) : source.yaml;
  const fault = source.actionYamlFinding("paths-filter cannot read its filters", yaml);
  if (fault) return stoppedBy(fault, workflow.file);
  if (yaml.kindOf(yaml.root) !== "mapping")
    return skippedStep(step, input.line, "its filters are not a mapping of names to globs");

  // Filters often include each other, and then share their globs.
  const globs = new Map<unknown, Glob>();
  const globOf = (node: unknown) => {
    const key = yaml.resolve(node);
    if (!globs.has(key)) globs.set(key, new Glob(source.file, yaml.entryOf(key), readGlob));
    return globs.get(key) as Glob;
  };
  return joined(
    yaml
      .pairsOf(yaml.root)
      .map((pair) =>
        readFilter(
          pair,
          rulesIn(yaml, pair.value, globOf),
          given?.text ?? "some",
          source.file,
          workflow.file,
        ),
      ),
  );
}

function rulesIn(yaml: YamlFile, filter: unknown, globOf: (node: unknown) => Glob): Rule[] {
  return yaml.flatItemsOf(filter).flatMap((item): Rule | Rule[] =>
    yaml.kindOf(item) === "mapping"
      ? yaml.pairsOf(item).map(({ key, value }) => ({
          statuses: key.split("|").map((status) => status.trim().toLowerCase()),
          globs: yaml.flatItemsOf(value).map(globOf),
        }))
      : { globs: [globOf(item)] },
  );
}

function readFilter(
  { key: name, line }: Pair,
  rules: Rule[],
  quantifier: string,
  file: string,
  workflow: string,
): Reading {
  const globs = rules.flatMap((rule) => rule.globs);
  const question: Question = {
    file: workflow,
    name,
    place: { file, line },
    withoutRule: "",
    signature: JSON.stringify([
      quantifier,
      rules.map((rule) => [rule.statuses, rule.globs.map((glob) => glob.rule.pattern)]),
    ]),
    answer: (changed) => QUANTIFIERS[quantifier](rules, changed),
  };

  // A glob with a status is often meant for files that a change adds.
  const expected = rules.flatMap((rule) =>
    rule.statuses ? [] : rule.globs.filter(({ isInverted }) => !isInverted),
  );
  const list: PathList = {
    file,
    folder: "",
    question: name,
    rules: globs.map(({ rule }) => rule),
    check: () => [
      ...skippedGlobs(globs),
      ...falseExclusion(
        quantifier === "some" ? globs : [],
        "the filter is nearly always true",
        "set predicate-quantifier: some-with-excludes, which needs v4.0.3",
      ),
    ],
    expectation: expectationOf(expected, readGlob, {
      entersSubmodules: false,
      consequenceOf: () => "it never makes its filter true",
      isNeeded: () => quantifier === "every" || globs.length === 1,
    }),
  };
  return { questions: [question], lists: [list] };
}

function appliesTo({ statuses }: Rule, { status }: ChangedFile): boolean {
  return statuses?.includes(status) ?? true;
}

function matches(rule: Rule, file: ChangedFile): Answer {
  return some(appliesTo(rule, file) ? rule.globs : [], (glob) => glob.answer(file.path));
}
