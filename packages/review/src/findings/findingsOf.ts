import type { Finding, TooHardError } from "@x/strings";
import { type Evidence, lint } from "@x/strings/internal";
import type { RuleFile, RuleLine } from "../rules/RuleFile.js";
import { checkedDeletion } from "./checkedDeletion.js";
import { checkedUnblocking } from "./checkedUnblocking.js";
import { deleting, type Edit } from "./Edit.js";
import { explain } from "./explain.js";
import type { LineFinding } from "./LineFinding.js";

/** Each check of edits reads the whole file again, so only so many findings of a file get one. */
const MAX_CHECKS = 20;

/** What a lint of one file found. */
export interface FileFindings {
  /** By line. */
  findings: LineFinding[];
  /** The lines that could not be judged. */
  tooHard: { rule: RuleLine; maxSteps: number }[];
}

/** How to lint. */
export interface LintSettings {
  maxSteps?: number | undefined;
  /** Without this, every kind is wanted. */
  kinds?: readonly string[] | undefined;
}

/** Lints a file that has no errors. */
export function findingsOf(file: RuleFile, { maxSteps, kinds }: LintSettings = {}): FileFindings {
  const { syntax, list, rules, oddities } = file;
  const ruleAt = (index: number | undefined) => rules.get(index ?? -1) as RuleLine;
  const isWanted = ({ kind }: { kind: string }) => !kinds || kinds.includes(kind);
  const tooHard: FileFindings["tooHard"] = [];
  const { findings, evidence } = lint(list, { ...syntax.listOptions, maxSteps }, syntax.lists, {
    onTooHard: (index: number, error: TooHardError) =>
      tooHard.push({ rule: ruleAt(index), maxSteps: error.maxSteps }),
    skipsRedundant: !isWanted({ kind: "redundant" }),
  });

  const odd = new Set(oddities.map(({ rule }) => rule));
  const dead = findings.filter(({ index }) => !odd.has(ruleAt(index)));
  const editsFor = editor(file, dead, evidence, maxSteps);
  const all: LineFinding[] = [
    ...oddities.filter(isWanted).map((each) => ({ ...each, explanation: `is ${each.kind}: ${each.reason}` })),
    ...dead.filter(isWanted).map((finding): LineFinding => {
      const { kind, index, reason } = finding;
      const proof = evidence.get(index);
      const facts = { kind, rule: ruleAt(index), by: ruleAt(finding.by), reason, ...editsFor(finding) };
      const explanation = explain({ ...facts, proof, prerequisite: ruleAt(proof?.prerequisite) }, file);
      return { kind, rule: facts.rule, by: facts.by, reason, edits: facts.edits, explanation };
    }),
  ];
  return { findings: all.sort((a, b) => a.rule.line - b.rule.line), tooHard };
}

/** Returns the function that gives the checked edits for one of the `dead` lines of `file`, or says why there are none. */
function editor(
  file: RuleFile,
  dead: Finding[],
  evidence: Map<number, Evidence>,
  maxSteps: number | undefined,
): (finding: Finding) => { edits?: Edit[] | undefined; whyNoEdits?: string } {
  const { format } = file.syntax;
  const ruleAt = (index: number | undefined) => file.rules.get(index ?? -1) as RuleLine;
  const hasExclusions = [...file.rules.values()].some(({ pattern }) => pattern.startsWith("!"));
  const passingLines = [...file.rules.values()].filter(({ result }) => result).length;
  const whyNoEdits = ({ kind, index, rule }: Finding) => {
    const obstacle = ruleAt(index).whyNoEdits;
    return (
      format?.whyNoEdits?.(kind, rule, hasExclusions) ?? (obstacle && `there is no edit, because ${obstacle}`)
    );
  };
  const blocked = dead.filter(({ kind }) => kind === "blocked").map(({ index }) => ruleAt(index));
  const deletable = new Set(
    dead.filter((each) => each.kind !== "invalid" && !whyNoEdits(each)).map(({ index }) => ruleAt(index)),
  );
  let checks = 0;

  return (finding) => {
    const { kind, index } = finding;
    const [rule, proof] = [ruleAt(index), evidence.get(index)];
    if (!deletable.has(rule)) return kind === "invalid" ? {} : { whyNoEdits: whyNoEdits(finding) as string };

    // Deleting a first line could make a stray byte-order mark the file's own.
    const isProved =
      kind !== "blocked" &&
      proof?.prerequisite === undefined &&
      !(format && file.lines[1]?.startsWith("\ufeff"));
    const isLastPassing = rule.result && passingLines === 1 && (!format || format.needsPassingLine);
    if (isProved) return isLastPassing ? {} : { edits: deleting([rule.line]) };
    if (++checks > MAX_CHECKS) return {};
    return kind === "blocked"
      ? {
          edits: checkedUnblocking(
            file,
            rule,
            ruleAt(finding.by),
            proof?.shortest as string,
            blocked,
            maxSteps,
          ),
        }
      : { edits: checkedDeletion(file, [rule], deletable, maxSteps) };
  };
}
