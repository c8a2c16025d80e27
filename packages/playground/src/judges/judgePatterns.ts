import type { Explanation } from "@x/expression";
import { type Syntax, unlessInvalid, whyInvalid } from "@x/review";
import { importLine, lastArgument, literal, printing } from "../code.js";
import { globOffer } from "../Fault.js";
import { onePatternOffer } from "../onePatternOffer.js";
import type { State } from "../state/State.js";
import { syntaxFor } from "../syntaxFor.js";
import type { Judgement } from "./Judgement.js";

/** Judges by one of the three pattern packages. */
export function judgePatterns(state: State, candidates: string[]): Judgement {
  const syntax = syntaxFor(state);
  const { library, options } = syntax;
  const matches = library.compileExpression(state.rule, options);
  const explain = library.compileExplanation(state.rule, options);
  const { description: pattern, children } = explain("");
  const capture = children.length ? undefined : capturerOf(pattern, syntax);
  const verdicts = candidates.map((each) => ({
    candidate: each,
    matches: matches(each),
    captures: capture?.(each),
    fault: whyInvalid(each, syntax),
  }));

  const hits = verdicts.filter((verdict) => verdict.matches);
  const code = [
    `${importLine(capture ? "compileCapture, compileExpression" : "compileExpression", syntax)}\n`,
    `const candidates = ${literal(candidates)};`,
    `const hits = candidates.filter(compileExpression(${literal(state.rule)}${lastArgument(syntax)}));`,
    printing(
      "hits",
      hits.map(({ candidate }) => candidate),
    ),
    capture &&
      printing(
        `hits.map(compileCapture(${literal(pattern)}${lastArgument(syntax)}))`,
        hits.map(({ captures }) => captures),
      ),
  ];
  const [asGlob, asPattern] = [globOffer(state.rule, state), onePatternOffer(state)];
  const tip = asGlob
    ? { message: "With only a delimiter, braces are literal text.", offers: [asGlob] }
    : asPattern && { message: "This is read as several patterns, joined by operators.", offers: [asPattern] };
  return {
    verdicts,
    tip,
    explain: (candidate) => withHiddenPrefix(explain(candidate), candidate, syntax),
    code: code.filter(Boolean).join("\n"),
  };
}

/** Some valid globs have no captures, such as those whose alternatives differ in their wildcards. */
function capturerOf(
  pattern: string,
  { library, options }: Syntax,
): ((candidate: string) => string[] | undefined) | undefined {
  return unlessInvalid(() => library.compileCapture(pattern, options));
}

/** Adds the reason below each pattern that fails only because of MQTT's rule for `$`. */
function withHiddenPrefix(node: Explanation, topic: string, syntax: Syntax): Explanation {
  const prefix = syntax.language.segmentation?.hiddenPrefix;
  if (!prefix || !topic.startsWith(prefix)) return node;
  if (node.children.length)
    return { ...node, children: node.children.map((child) => withHiddenPrefix(child, topic, syntax)) };
  if (node.satisfied || !syntax.library.compile(node.description, syntax.options)(`\0${topic}`)) return node;
  const description = `a filter that starts with a wildcard never matches a topic that starts with ${prefix}`;
  return { ...node, children: [{ description, satisfied: false, children: [] }] };
}
