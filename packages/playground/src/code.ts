import type { Syntax } from "@x/cli/internal";

/** A value as source code that stays on one line, so that it can also stand in a comment. */
export function literal(value: unknown): string {
  return String(JSON.stringify(value)).replace(
    /[\u2028\u2029]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16)}`,
  );
}

/** The line that imports `functions`, and the dialect if there is one. */
export function importLine(functions: string, { name, settings }: Syntax): string {
  return `import { ${settings.dialect ? `${functions}, ${settings.dialect}` : functions} } from "@x/${name}";`;
}

/** The options as the last argument of a call, with its comma. */
export function lastArgument({ settings }: Syntax): string {
  const { dialect, single, digit, ...rest } = settings;
  const members = Object.entries({ singleCharWildcard: single, digitWildcard: digit, ...rest }).flatMap(
    ([key, value]) => (value ? `${key}: ${literal(value)}` : []),
  );
  if (!members.length) return dialect ? `, ${dialect}` : "";
  return `, { ${dialect ? `...${dialect}, ` : ""}${members.join(", ")} }`;
}
