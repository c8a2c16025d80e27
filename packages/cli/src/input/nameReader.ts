import { type RuleFile, type Syntax, whyInvalid } from "@x/review";
import { excerpt } from "../output/excerpt.js";
import type { Shell } from "../Shell.js";
import { unquoted } from "./unquoted.js";

const DRIVE = /^[a-z]:[/\\]/i;

/** Gives the candidate that a name stands for, or `undefined` if it is invalid. `line` is for messages. */
export type NameReader = (name: string, line: number) => string | undefined;

/**
 * The reader for the names of one input, which `files` will judge. An invalid name makes the run end as an error, unless
 * it is blank or the root. Each kind of message is given once, and starts with `placeOf` its line.
 */
export function nameReader(
  shell: Shell,
  syntax: Syntax,
  placeOf: (line: number) => string,
  files: readonly RuleFile[] = [],
): NameReader {
  const { language, hasPaths, format } = syntax;
  const isWindows = hasPaths && process.platform === "win32";
  const said = new Set<string>();
  const isFirst = (kind: string) => !said.has(kind) && !!said.add(kind);

  const whyRefused = (text: string): string | undefined => {
    if (language.isValid !== undefined && !language.isValid(text)) return whyInvalid(text, syntax);
    if (!hasPaths || (text[0] !== "/" && text[1] !== ":")) return undefined;
    if (format)
      return (isWindows ? /^[a-z]:/i : DRIVE).test(text)
        ? "not a path from the root: it starts with a drive"
        : undefined;
    try {
      for (const { decider } of files.flatMap(({ lists }) => lists)) decider()(text);
      return undefined;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return "absolute, so the exclusions cannot apply to it; pass relative paths";
    }
  };

  return (name, line) => {
    const plain = unquoted(name);
    if (plain !== undefined && !hasPaths && isFirst("quoted"))
      shell.warn(
        `${placeOf(line)}git seems to have quoted this name, so it is misread; run git with -c core.quotePath=false`,
      );
    let text = hasPaths ? (plain ?? name) : name;
    if (isWindows) text = text.replaceAll("\\", "/").replace(/^\/\//, "/");

    const reason = whyRefused(text);
    if (reason !== undefined) {
      const isRoot = hasPaths && (text === "." || text === "./");
      if (text !== "" && !isRoot && isFirst("invalid"))
        shell.reportError(
          new Error(`${placeOf(line)}${excerpt(name)} is ${reason}; such names are left out`),
        );
      return undefined;
    }

    if (
      hasPaths &&
      !isWindows &&
      plain === undefined &&
      (text.includes("\\") || (text[1] === ":" && DRIVE.test(text))) &&
      isFirst("windows")
    ) {
      const cause = DRIVE.test(text)
        ? "starts with a drive, which is read as a folder"
        : "has a backslash, which separates folders only on Windows";
      shell.warn(`${placeOf(line)}${excerpt(name)} ${cause}; pass paths from the root, with /`);
    }
    return text;
  };
}
