import { groupBy } from "../distinct.js";
import { shownPattern } from "../findings/messageOf.js";
import { folderOf } from "../repository/Paths.js";
import { resultText } from "../repository/Question.js";
import type { Asking } from "../repository/Tool.js";
import { someOf } from "../words.js";
import type { Verdict } from "./verdictsOn.js";

/** Up to this many places in one line are spelt out. More share their file or folder. */
const MAX_SPELT_OUT = 2;

/**
 * The verdicts of one tool as lines for people. Each yes has its own line, except that the questions without rules share
 * one. So do all the noes.
 */
export function describeVerdicts(verdicts: readonly Verdict[], asking: Asking): string[] {
  const total = new Set(verdicts.flatMap(({ paths }) => paths)).size;
  const forPaths = ({ paths }: Verdict) => (paths.length < total ? `for ${someOf(paths)}` : "");
  /** Where one path is enough, what the other paths do adds nothing. */
  const beside = (stronger: Verdict[], others: Verdict[]) => {
    const settled = new Set(asking.needsOnePath ? stronger.map(({ question }) => question) : []);
    return others.filter(({ question }) => !settled.has(question));
  };
  const yeses = verdicts.filter(resultText);
  const unknowns = beside(
    yeses,
    verdicts.filter(({ result }) => result === null),
  );
  const noes = beside(
    [...yeses, ...unknowns],
    verdicts.filter((verdict) => verdict.result !== null && !resultText(verdict)),
  );

  const unconditional = yeses.filter(({ question }) => question.isUnconditional);
  const byRule = groupBy(
    yeses.filter(({ question }) => !question.isUnconditional),
    (verdict) => [
      asking.sharesNotices || verdict.question.name,
      verdict.question.condition,
      placeOf(verdict),
      verdict.rule,
      verdict.paths,
    ],
  );
  const yesLines = byRule.map((group) => {
    const [first] = group;
    const { condition, noteOn } = first.question;
    const happening = asking.yes(group.map(({ question }) => question.name).join(", "), first);
    const line = `${words(happening, inParentheses(condition), forPaths(first))}: ${words(placeOf(first), inParentheses(ruleOf(first)))}`;
    return [line, noteOn?.(first.paths)].filter(Boolean).join("; ");
  });

  return [
    ...yesLines,
    ...sharedLine(asking.always ?? "", unconditional, ({ question }) =>
      [question.name, question.condition].filter(Boolean).join(", "),
    ),
    ...sharedLine(asking.no, noes, (verdict) => verdict.question.name ?? forPaths(verdict)),
    ...groupBy(unknowns, ({ reason }) => reason).flatMap((group) =>
      sharedLine("unknown", group, (verdict) => verdict.question.name ?? forPaths(verdict)).map(
        (line) => `${line}; ${group[0].reason}`,
      ),
    ),
  ];
}

/** One line with the places of all `verdicts`, if there are any. */
function sharedLine(
  heading: string,
  verdicts: readonly Verdict[],
  labelOf: (verdict: Verdict) => string,
): string[] {
  if (!verdicts.length) return [];
  const files = new Set(verdicts.map((verdict) => (verdict.rule ?? verdict.question.place)?.file));
  const folders = new Set(Array.from(files, (file) => folderOf(file ?? "")));
  const [[file], [folder]] = [files, folders];
  const patternOf = ({ rule }: Verdict) => rule && shownPattern(rule.pattern);

  if (verdicts.length > MAX_SPELT_OUT && file && files.size === 1) {
    const lineOf = (verdict: Verdict) =>
      [`line ${(verdict.rule ?? verdict.question.place)?.line}`, patternOf(verdict)]
        .filter(Boolean)
        .join(": ");
    return [
      `${heading}, in ${file}: ${verdicts.map((verdict) => words(labelOf(verdict), `(${lineOf(verdict)})`)).join(", ")}`,
    ];
  }
  if (verdicts.length > MAX_SPELT_OUT && folder && folders.size === 1) {
    const itemOf = (verdict: Verdict) =>
      words(placeOf(verdict).slice(folder.length), inParentheses(patternOf(verdict)));
    const groups = groupBy(verdicts, labelOf).map((group) =>
      words(group.map(itemOf).join(", "), inParentheses(labelOf(group[0]))),
    );
    return [`${heading}, in ${folder}: ${groups.join("; ")}`];
  }
  const items = verdicts.map((verdict) => {
    const details = [labelOf(verdict), ruleOf(verdict)].filter(Boolean).join(": ");
    return placeOf(verdict) ? words(placeOf(verdict), inParentheses(details)) : details;
  });
  return [[heading, items.filter(Boolean).join(", ")].filter(Boolean).join(": ")];
}

/** The line to open: that of the deciding rule, or else that of the question. */
function placeOf({ rule, question }: Verdict): string {
  const place = rule ?? question.place;
  return place ? `${place.file}:${place.line}` : (question.file ?? "");
}

function ruleOf({ rule, result, question }: Verdict): string {
  if (rule) return shownPattern(rule.pattern);
  return result === null ? "" : (question.withoutRule ?? "no line matches");
}

function inParentheses(text: string | undefined): string {
  return text ? `(${text})` : "";
}

function words(...parts: string[]): string {
  return parts.filter(Boolean).join(" ");
}
