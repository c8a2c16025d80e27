import type { ParseError } from "@x/expression";
import {
  applyEdits,
  type ChangeRow,
  changesOf,
  findingsOf,
  findTooHard,
  type ListPair,
  lineBreakOf,
  MAX_SHOWN,
  pairsOf,
  type RuleFile,
  readRuleFile,
  type SettingNames,
} from "@x/review";
import { type Fault, faultOf } from "../Fault.js";
import type { State } from "../state/State.js";
import { syntaxFor } from "../syntaxFor.js";
import { failedReview, placeOf, type Remark, type Review, type Side } from "./Review.js";
import { reportedRule, reviewCode } from "./reviewCode.js";

const LABELS: SettingNames = {
  ordered: "“Last match wins”",
  escape: "“Escape”",
  delimiter: "a delimiter",
  verbatim: "“Lines as written”",
  dialect: "the dialect",
};
const TOO_HARD =
  "this rule is too hard to review here, so findings or changes may be missing; try xmatch with --max-steps";

/** Finds the dead lines in the lists of `state`, and compares them if there are two. It reads them as `xmatch` does. */
export function reviewOf(state: State): Review {
  const sides: Side[] = state.compares ? ["before", "after"] : ["before"];
  if (!state.compares && !state.before.trim()) return { errors: [], warnings: [], findings: [] };
  try {
    const syntax = syntaxFor(state);
    const files = sides.map((side) => readRuleFile(state[side], syntax, LABELS, true));
    const invalid = files.findIndex((file) => file.errors.length);
    if (invalid < 0) return reviewOfValid(files, sides);

    const errors = files.flatMap((file, i) =>
      file.errors
        .slice(0, MAX_SHOWN)
        .flatMap(({ line, error }) => (line ? { side: sides[i], line, message: error.message } : [])),
    );
    return failedReview(firstFaultIn(files[invalid], sides[invalid], state), errors);
  } catch (error) {
    return failedReview(faultOf(error, state, "before"));
  }
}

function reviewOfValid(files: RuleFile[], sides: Side[]): Review {
  const linted = files.map((file, i) => findingsOf(file, sides[i]));
  const tooHard = linted.flatMap((each, i) =>
    each.tooHard.map(({ rule }) => ({ side: sides[i], line: rule.line, message: TOO_HARD })),
  );
  let compared: [ListPair, ChangeRow[]][] | undefined;
  try {
    compared = files[1] && pairsOf(files[0], files[1]).map((pair) => [pair, changesOf(pair)]);
  } catch (error) {
    const hard = findTooHard(error, files);
    if (!hard) throw error;
    const [side, { line }] = [sides[hard.file], hard];
    if (!tooHard.some((each) => each.side === side && each.line === line))
      tooHard.push({ side, line, message: TOO_HARD });
  }

  // The new list comes first, since that is the one to correct.
  const [old, current = []] = linted.map((each) => each.findings);
  const known = new Set(current.map((finding) => reportedRule(finding, files[1])));
  const findings = [
    ...current.map((finding) => ({ ...finding, side: sides[1], isRepeat: false })),
    ...old.map((finding) => ({
      ...finding,
      side: sides[0],
      isRepeat: known.has(reportedRule(finding, files[0])),
    })),
  ];
  const warnings: Remark[] = [
    ...tooHard,
    ...files.flatMap((file, i) => file.warnings.map((each) => ({ ...each, side: sides[i] }))),
  ];
  // The library would throw where the page goes on.
  const code = tooHard.length ? undefined : reviewCode(files, findings, compared);
  return {
    errors: [],
    warnings,
    findings,
    changes: compared?.flatMap(([, rows]) => rows),
    events: compared?.map(([{ event }]) => event),
    isPartial: tooHard.length > 0,
    code,
  };
}

function firstFaultIn({ errors, lines, syntax }: RuleFile, side: Side, state: State): Fault {
  const [{ error, line, offset, isAvoidable }] = errors;
  if (!line) return { message: error.message, fields: [side] };

  // A correction is for one rule, and the field holds the whole list.
  const fieldWith = (corrected: string) => {
    const { source, offset: inRule } = error as ParseError;
    const start = Math.max((offset ?? 0) - inRule, 0);
    const text = lines[line - 1];
    // The library did not see any white space behind a `!`, so the rule may start earlier than its source does.
    const before = source.startsWith("!") ? text.slice(0, text.indexOf("!")) : text.slice(0, start);
    const edited = before + corrected + text.slice(start + source.length);
    return applyEdits(state[side], [{ line, lines: [edited] }], lineBreakOf(syntax.format));
  };
  const fault =
    offset === undefined
      ? { message: error.message, fields: [side] }
      : faultOf(error, state, side, fieldWith);
  const more = errors.length > 1 ? ". The other lines with errors are marked" : "";
  const offers = isAvoidable
    ? [{ label: "Take the lines as written", edit: { verbatim: true } }]
    : (fault as Fault).offers;
  return { ...fault, message: `${placeOf(side, line, state)}: ${fault.message}${more}`, offers };
}
