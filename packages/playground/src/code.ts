import type { Syntax } from "@x/review";

/** A value as source code that stays on one line, so that it can also stand in a comment. */
export function literal(value: unknown): string {
  return String(JSON.stringify(value)).replace(
    /[\u2028\u2029]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16)}`,
  );
}

/** The line that imports `functions`, and the dialect if there is one. */
export function importLine(functions: string, syntax: Syntax): string {
  return `import { ${[functions, dialectOf(syntax)].filter(Boolean).join(", ")} } from "@x/${syntax.name}";`;
}

/** The line that prints an expression, with its value in a comment. Node would shorten a long array. */
export function printing(expression: string, value: unknown): string {
  return `console.log(JSON.stringify(${expression})); // ${literal(value)}`;
}

/** The options as the last argument of a call, with its comma. */
export function lastArgument(syntax: Syntax): string {
  const dialect = dialectOf(syntax);
  const { single, digit, delimiter, ignoreCase, escape: escapeChar, ordered } = syntax.settings;
  const members = Object.entries({
    singleCharWildcard: single,
    digitWildcard: digit,
    delimiter,
    ignoreCase,
    escape: escapeChar,
    ordered,
  }).flatMap(([key, value]) => (value ? `${key}: ${literal(value)}` : []));
  if (!members.length) return dialect ? `, ${dialect}` : "";
  return `, { ${dialect ? `...${dialect}, ` : ""}${members.join(", ")} }`;
}

/** The name under which the dialect is exported. */
function dialectOf({ format, settings }: Syntax): string | undefined {
  return format?.dialect.dialect.file ?? settings.dialect;
}
