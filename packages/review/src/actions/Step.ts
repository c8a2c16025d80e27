import { skipped } from "../findings/Finding.js";
import { unanswerable } from "../repository/Question.js";
import type { Repository, Source } from "../repository/Repository.js";
import type { Reading } from "../repository/Tool.js";
import { WORKFLOW_FILE } from "./workflowLists.js";

/** An input of a step. Its line is that of its key. */
interface Input {
  readonly key: string;
  readonly line: number;
  readonly text: string;
  readonly value: unknown;
}

/** A step of a workflow's job. */
export interface Step {
  readonly workflow: Source;
  readonly line: number;
  /** The action that it uses, in lower case and without its ref. */
  readonly action: string;
  /** The major version of that action, if the workflow shows it. */
  readonly version: number | undefined;
  /** The script that it runs, or the empty text. */
  readonly script: string;
  /** All steps of its job. */
  readonly job: readonly Step[];
  input(key: string): Input | undefined;
}

const VERSION = /^\s*(?:tag=)?v?(\d{1,3})(?!\w)/;

/** The steps of all workflows that use one of these actions. */
export function stepsUsing(repository: Repository, ...actions: string[]): Step[] {
  return repository
    .sources(WORKFLOW_FILE)
    .flatMap((workflow) => (workflow.yaml.fault ? [] : stepsOf(workflow)))
    .filter(({ action }) => actions.includes(action));
}

/** The reading of a step that cannot be followed: a notice, and a question without an answer. */
export function skippedStep({ workflow: { file }, action }: Step, line: number, reason: string): Reading {
  return {
    findings: [skipped(file, reason, { line, pattern: action })],
    questions: [unanswerable(file, reason, { file, line })],
  };
}

/** The reading of a step, if one of these inputs is only known when the workflow runs. */
export function skippedIfComputed(step: Step, ...keys: string[]): Reading | undefined {
  const computed = keys.map((key) => step.input(key)).find((input) => input?.text.includes("${{"));
  return (
    computed &&
    skippedStep(step, computed.line, `its input ${computed.key} is only known when the workflow runs`)
  );
}

/** The file of the repository that an input names. */
export function sourceAt(repository: Repository, path: string): Source | undefined {
  const file = path.trim().replace(/^\.?\//, "");
  return repository.paths.has(file) ? repository.source(file) : undefined;
}

function stepsOf(workflow: Source): Step[] {
  const { yaml } = workflow;
  return yaml.pairsOf(yaml.pairOf(yaml.root, "jobs")?.value).flatMap(({ value }) => {
    const job: Step[] = [];
    for (const node of yaml.itemsOf(yaml.pairOf(value, "steps")?.value)) {
      const uses = yaml.pairOf(node, "uses");
      const [action, ref = ""] = (yaml.textOf(uses?.value) ?? "").split("@");
      // A ref that is a hash usually has the version in a comment.
      const version = VERSION.exec(ref) ?? VERSION.exec(yaml.commentOf(uses?.value));
      job.push({
        workflow,
        line: uses?.line ?? 1,
        action: action.toLowerCase(),
        version: version ? Number(version[1]) : undefined,
        script: yaml.textOf(yaml.pairOf(node, "run")?.value) ?? "",
        job,
        input(key) {
          const pair = yaml.pairOf(yaml.pairOf(node, "with")?.value, key);
          const text = yaml.textOf(pair?.value);
          return pair && text ? { ...pair, text } : undefined;
        },
      });
    }
    return job;
  });
}
