import * as stringPattern from "@x/string-pattern";
import * as strings from "@x/strings";
import * as tokenized from "@x/tokenized";
import type { State } from "../state/State.js";

/** One of the three pattern packages, with the options of a tab. */
export interface PatternPackage {
  verbs: Omit<typeof stringPattern, "StringPattern">;
  options: strings.StringsOptions;
  /** The line of code that imports `verb`. */
  importOf(verb: string): string;
  /** The options as the last argument of a call, with its comma. */
  lastArgument: string;
}

/** The package that reads the patterns of `state`. */
export function packageOf(state: State): PatternPackage {
  const name = state.tab === "review" ? state.language : state.tab;
  const dialect = name === "tokenized" ? state.dialect : "";
  const own = {
    tokenized: dialect ? {} : { delimiter: state.delimiter },
    "string-pattern": { singleCharWildcard: state.single, digitWildcard: state.digit || undefined },
  }[name];
  const settings = { ...own, ignoreCase: state.ignoreCase || undefined, escape: state.escape || undefined };

  const written = Object.entries(settings).flatMap(([key, value]) =>
    value ? `${key}: ${JSON.stringify(value)}` : [],
  );
  const members = dialect ? [`...${dialect}`, ...written] : written;
  const argument = written.length ? `{ ${members.join(", ")} }` : dialect;
  const { mqtt, amqp, nats, globstar } = tokenized;
  return {
    // Each package gets the options of its own kind, which one type cannot say.
    verbs: { strings, tokenized, "string-pattern": stringPattern }[name] as PatternPackage["verbs"],
    options: { ...{ mqtt, amqp, nats, globstar }[dialect], ...settings },
    importOf: (verb) => `import { ${dialect ? `${verb}, ${dialect}` : verb} } from "@x/${name}";`,
    lastArgument: argument && `, ${argument}`,
  };
}
