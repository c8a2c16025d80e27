import type { SettingNames } from "@x/review";
import { DIALECTS, FORMATS, type Syntax, syntaxOf } from "@x/review";
import { checkNotFolder, formatOfFile } from "./formatOfFile.js";
import { choose, type Flags, refuseTogether } from "./readFlags.js";
import type { Shell } from "./Shell.js";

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
export const RULE_FILE_FLAGS = {
  ...SYNTAX_FLAGS,
  ordered: { type: "boolean" },
  verbatim: { type: "boolean" },
} as const;

/** How the command's warnings refer to settings. */
export const FLAG_NAMES: SettingNames = {
  ordered: "--ordered",
  escape: "--escape",
  delimiter: "-d",
  verbatim: "--verbatim",
  dialect: "--dialect",
};

/** The syntax for these rule files. If no flag chooses one, their names may. */
export function syntaxFor(shell: Shell, flags: Flags<typeof RULE_FILE_FLAGS>, files: string[]): Syntax {
  refuseTogether(flags, "delimiter", ["single", "digit"]);
  refuseTogether(flags, "dialect", ["delimiter", "single", "digit"]);
  for (const name of ["single", "digit", "escape"] as const) {
    if ([...(flags[name] ?? " ")].length !== 1) throw new Error(`--${name} takes one character`);
  }
  const { dialect, delimiter, single, digit, escape: escapeChar, ordered, verbatim } = flags;
  if (dialect !== undefined) choose("dialect", dialect, { ...DIALECTS, ...FORMATS });
  if (verbatim && dialect !== undefined && dialect in FORMATS)
    throw new Error(`--verbatim reads a plain list, so it cannot be used with --dialect ${dialect}`);
  for (const file of files) checkNotFolder(file, shell);

  const isChosen = [dialect, delimiter, single, digit, escapeChar, verbatim].some(
    (value) => value !== undefined,
  );
  const named = isChosen ? [] : files.flatMap((file) => formatOfFile(file, shell.resolve(file)) ?? []);
  const [format, other] = new Set(named.map((each) => each.format));
  if (other)
    throw new Error(
      `one file is named like ${format.label} and the other like ${other.label}; choose with --dialect`,
    );
  return syntaxOf({
    dialect: dialect ?? format?.name,
    delimiter,
    single,
    digit,
    ignoreCase: flags["ignore-case"] ?? (named.some(({ fileName }) => fileName.ignoreCase) || undefined),
    escape: escapeChar,
    ordered,
    verbatim,
    whyUnlike: named.find(({ fileName }) => fileName.whyUnlike)?.fileName.whyUnlike,
  });
}

/** The syntax for an expression. */
export function expressionSyntaxFor(shell: Shell, flags: Flags<typeof SYNTAX_FLAGS>): Syntax {
  const syntax = syntaxFor(shell, flags, []);
  if (syntax.format)
    throw new Error(`--dialect ${flags.dialect} reads a whole file; use it with filter -f, lint or diff`);
  return syntax;
}
