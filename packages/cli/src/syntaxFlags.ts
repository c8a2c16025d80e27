import { statSync } from "node:fs";
import { sep } from "node:path";
import { DIALECTS, FORMATS, formatOfFile, type SettingNames, type Syntax, syntaxOf } from "@x/review";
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

/** The error for a file that is no plain list, but has no format to be read in. */
export class UnknownFile extends Error {}

/** The syntax for these rule files. If no flag chooses one, their names may. With `isBlockList`, matches are kept out. */
export function syntaxFor(
  shell: Shell,
  flags: Flags<typeof RULE_FILE_FLAGS>,
  files: string[],
  isBlockList?: boolean,
): Syntax {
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
  const named = isChosen
    ? []
    : files.flatMap((file) => {
        const found = formatOfFile(shell.resolve(file).replaceAll(sep, "/"));
        if (found && "whyRefused" in found) throw new UnknownFile(`${file}: ${found.whyRefused}`);
        return found ?? [];
      });
  const [format, other] = new Set(named.map((each) => each.format));
  if (other)
    throw new Error(
      `one file is named like ${format.label} and the other like ${other.label}; choose with --dialect`,
    );
  return syntaxOf({
    ...(dialect !== undefined && dialect in DIALECTS
      ? { dialect }
      : { format: FORMATS[dialect ?? format?.name] }),
    isBlockList,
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

function checkNotFolder(file: string, shell: Shell): void {
  let isFolder = false;
  try {
    isFolder = file !== "-" && statSync(shell.resolve(file)).isDirectory();
  } catch {
    // Reading the file reports what is wrong with it.
  }
  if (isFolder)
    throw new UnknownFile(
      `${file}: this is a folder; run xmatch check, or name a rule file, with --dialect workflow for a workflow`,
    );
}
