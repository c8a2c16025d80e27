import type { Comparison, Finding, RuleExample } from "@x/strings";
import { type Fault, faultOf } from "../Fault.js";
import { packageOf } from "../judges/packageOf.js";
import type { State } from "../state/State.js";

/** The two lists. */
export type Side = "before" | "after";

/** A rule, and its line from 1. */
export interface Line {
  rule: string;
  line: number;
}

/** A rule that does nothing, and why. */
export interface Dead extends Line {
  reason: string;
}

/** What a change of rules does. */
export interface Review {
  relation: Comparison["relation"];
  widened: (Line & RuleExample)[];
  narrowed: (Line & RuleExample)[];
  dead: Record<Side, Dead[]>;
  code: string;
}

/** Past this many rules, the code names the lists and does not repeat them. */
const MAX_RULES_IN_CODE = 40;

/** Compares the two lists of `state`, and finds their dead rules. */
export function review(state: State): Review | Fault {
  const { verbs, options, importOf, lastArgument } = packageOf(state);
  const lines = { before: linesOf(state, "before"), after: linesOf(state, "after") };
  const [before, after] = [lines.before, lines.after].map((list) => list.map(({ rule }) => rule));
  let side: Side = "before";
  try {
    verbs.compileList([], options);
  } catch (error) {
    return faultOf(error, state, side);
  }

  try {
    const dead = { before: [] as Dead[], after: [] as Dead[] };
    for (const [name, rules] of [
      ["before", before],
      ["after", after],
    ] as const) {
      side = name;
      verbs.compileList(rules, options);
      dead[name] = verbs.lintRules(rules, options).map((finding) => deadOf(finding, lines[name]));
    }
    const { relation, onlyFirst, onlySecond } = verbs.compareRules(before, after, options);
    const written = (rules: string[], name: Side) =>
      rules.length > MAX_RULES_IN_CODE
        ? `[/* the ${rules.length} rules of ${name} */]`
        : JSON.stringify(rules);
    const code = `${importOf("compareRules, lintRules")}

const before = ${written(before, "before")};
const after = ${written(after, "after")};
const dead = lintRules(after${lastArgument});
compareRules(before, after${lastArgument}).relation; // "${relation}"`;
    return {
      relation,
      widened: withLines(onlySecond, lines.after),
      narrowed: withLines(onlyFirst, lines.before),
      dead,
      code,
    };
  } catch (error) {
    return faultIn(error, state, side, lines);
  }
}

/** Reads a list as `xmatch` reads a rule file. */
function linesOf(state: State, side: Side): Line[] {
  const { language, dialect, single, digit, escape: escapeChar } = state;
  const isHashWild =
    language === "tokenized"
      ? /mqtt|amqp/.test(dialect)
      : language !== "strings" && [single, digit].includes("#");
  return state[side].split("\n").flatMap((text, i) => {
    const trimmed = text.trim();
    if (!trimmed || (isHashWild ? /^#\s/ : /^#/).test(trimmed)) return [];
    const escapes = escapeChar ? trimmed.split(escapeChar).reverse().findIndex(Boolean) : 0;
    // An escaped last space stays.
    const rule = escapes % 2 ? text.trimStart().slice(0, trimmed.length + 1) : trimmed;
    return { rule: rule.replace(/^!\s+/, "!"), line: i + 1 };
  });
}

function deadOf({ kind, index, by }: Finding, lines: Line[]): Dead {
  return {
    ...lines[index],
    reason: by === undefined ? "excludes nothing" : `${kind} by line ${lines[by].line}`,
  };
}

function withLines(examples: RuleExample[], lines: Line[]): (Line & RuleExample)[] {
  const firstLines = new Map([...lines].reverse().map(({ rule, line }) => [rule, line]));
  return examples.map((each) => ({ ...each, line: firstLines.get(each.rule) as number }));
}

function faultIn(error: unknown, state: State, reached: Side, lines: Record<Side, Line[]>): Fault {
  const { code, rule, source = rule, message } = error as Record<string, string | undefined>;
  const lineIn = (side: Side) => lines[side].find((each) => each.rule === source)?.line;
  const side = source === undefined || lineIn(reached) ? reached : "before";
  const fault =
    code === "too-hard"
      ? { message: "This rule is too hard to review here" }
      : code
        ? faultOf(error, state, side)
        : { message };
  const place = `${side === "before" ? "Before" : "After"}${source === undefined ? "" : `, line ${lineIn(side)}`}`;
  return { ...fault, message: `${place}: ${fault.message}`, fields: [side] };
}
