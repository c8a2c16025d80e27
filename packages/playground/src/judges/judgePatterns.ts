import { type Syntax, whyInvalid } from "@x/cli/internal";
import type { Explanation } from "@x/expression";
import { importLine, lastArgument, literal } from "../code.js";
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
  const capture = children.length ? undefined : library.compileCapture(pattern, options);
  const verdicts = candidates.map((each) => ({
    candidate: each,
    matches: matches(each),
    captures: capture?.(each),
    fault: whyInvalid(each, syntax),
  }));

  const [compile, name, source] = capture
    ? ["compileCapture", "capture", pattern]
    : ["compileExpression", "matches", state.rule];
  return {
    verdicts,
    explain: (candidate) => withHiddenPrefix(explain(candidate), candidate, syntax),
    code: (candidate) => `${importLine(compile, syntax)}

const ${name} = ${compile}(${literal(source)}${lastArgument(syntax)});
${name}(${literal(candidate)}); // ${literal((capture ?? matches)(candidate))}`,
  };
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
