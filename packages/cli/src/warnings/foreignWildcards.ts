import { Expression } from "@x/expression";
import type { Language } from "../language.js";
import { warn } from "../output/report.js";

/** What to say if `pattern`, under `-d`, has a token that a broker would read as a wildcard. */
export function foreignWildcard(pattern: string, { flags: { delimiter } }: Language): string | undefined {
  const token = delimiter && pattern.split(delimiter).find((each) => /^[+#>]$/.test(each));
  return token
    ? `with -d, ${token} is no wildcard; for a broker's rules, use --dialect mqtt, amqp or nats`
    : undefined;
}

/** Warns of the first such token in an expression that is known to parse. */
export function warnOfForeignWildcards(expression: string, language: Language): void {
  const either = (left?: string, right?: string) => left ?? right;
  const builder = {
    create: (text: string) => foreignWildcard(text, language),
    and: either,
    or: either,
    not: either,
  };
  const warning = Expression.parse(expression, builder, { escape: language.options.escape });
  if (warning) warn(warning);
}
