import * as stringPattern from "@x/string-pattern";
import * as strings from "@x/strings";
import * as tokenized from "@x/tokenized";
import type { State } from "../State.js";
import type { Judgement } from "./Judgement.js";
import { specify } from "./specify.js";

interface Verbs<Options> {
  compile(pattern: string, options: Options): (candidate: string) => boolean;
  compileExpression(expression: string, options: Options): (candidate: string) => boolean;
  compileCapture(pattern: string, options: Options): (candidate: string) => string[] | undefined;
}

/** Judges by one of the three pattern packages. */
export function judgePatterns(state: State, candidates: string[]): Judgement {
  const shared = { ignoreCase: state.ignoreCase || undefined, escape: state.escape || undefined };
  if (state.tab === "tokenized")
    return judge(tokenized, { delimiter: state.delimiter, ...shared }, state, candidates);
  if (state.tab === "strings") return judge(strings, shared, state, candidates);
  const wildcards = { singleCharWildcard: state.single, digitWildcard: state.digit || undefined };
  return judge(stringPattern, { ...wildcards, ...shared }, state, candidates);
}

function judge<Options extends strings.StringsOptions>(
  verbs: Verbs<Options>,
  options: Options,
  { tab, rule }: State,
  candidates: string[],
): Judgement {
  const matches = verbs.compileExpression(rule, options);
  const specification = specify(rule, (term) => verbs.compile(term, options), { escape: options.escape });
  const { description: pattern, children } = specification.explain("");
  const capture = children.length ? undefined : verbs.compileCapture(pattern, options);
  const verdicts = candidates.map((each) => ({
    candidate: each,
    matches: matches(each),
    captures: capture?.(each),
  }));

  const settings = Object.entries(options).flatMap(([name, value]) =>
    value ? `${name}: ${JSON.stringify(value)}` : [],
  );
  const last = settings.length ? `, { ${settings.join(", ")} }` : "";
  const [verb, name, source] = capture
    ? ["compileCapture", "capture", pattern]
    : ["compileExpression", "matches", rule];
  return {
    columns: [{ title: "", verdicts }],
    explain: (candidate) => specification.explain(candidate),
    code: (candidate) => `import { ${verb} } from "@x/${tab}";

const ${name} = ${verb}(${JSON.stringify(source)}${last});
${name}(${JSON.stringify(candidate)}); // ${JSON.stringify((capture ?? matches)(candidate))?.replace(/[\u2028\u2029]/g, " ")}`,
  };
}
