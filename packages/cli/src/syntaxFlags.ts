import { basename } from "node:path";
import { choose, type Flags, refuseTogether } from "./readFlags.js";
import type { SettingNames } from "./shared/ruleWarnings.js";
import { DIALECTS, type Syntax, syntaxOf } from "./shared/Syntax.js";

/** The flags that choose how patterns are read. */
export const SYNTAX_FLAGS = {
  delimiter: { type: "string", short: "d" },
  dialect: { type: "string" },
  single: { type: "string" },
  digit: { type: "string" },
  "ignore-case": { type: "boolean", short: "i" },
  escape: { type: "string" },
} as const;

/** The same for the commands that read rule files. */
export const RULE_FILE_FLAGS = { ...SYNTAX_FLAGS, ordered: { type: "boolean" } } as const;

/** How the command's warnings refer to settings. */
export const FLAG_NAMES: SettingNames = {
  ordered: "--ordered",
  escape: "--escape",
  delimiter: "-d",
  dialect: "--dialect",
};

/** The syntax for these rule files. If no flag chooses one, their names may. */
export function syntaxFor(flags: Flags<typeof RULE_FILE_FLAGS>, files: string[]): Syntax {
  refuseTogether(flags, "delimiter", ["single", "digit"]);
  refuseTogether(flags, "dialect", ["delimiter", "single", "digit"]);
  for (const name of ["single", "digit", "escape"] as const) {
    if ([...(flags[name] ?? " ")].length !== 1) throw new Error(`--${name} takes one character`);
  }
  const { delimiter, single, digit, escape: escapeChar, ordered } = flags;
  if (flags.dialect !== undefined) choose("dialect", flags.dialect, DIALECTS);
  const isChosen = [flags.dialect, delimiter, single, digit, escapeChar].some((value) => value !== undefined);
  const [dialect, other] = isChosen
    ? [flags.dialect]
    : new Set(files.flatMap((file) => dialectOf(file) ?? []));
  if (other)
    throw new Error(
      "one file is named like a .gitignore and the other like CODEOWNERS; choose with --dialect",
    );
  return syntaxOf({
    dialect,
    delimiter,
    single,
    digit,
    ignoreCase: flags["ignore-case"],
    escape: escapeChar,
    ordered,
  });
}

/** The syntax for an expression. */
export function expressionSyntaxFor(flags: Flags<typeof SYNTAX_FLAGS>): Syntax {
  const syntax = syntaxFor(flags, []);
  if (syntax.language.format)
    throw new Error(`--dialect ${flags.dialect} reads a whole file; use it with filter -f, lint or diff`);
  return syntax;
}

function dialectOf(file: string): string | undefined {
  if (basename(file) === "CODEOWNERS") return "codeowners";
  return /\.(?:git|prettier|eslint|npm)ignore$/.test(file) ? "gitignore" : undefined;
}
