import type { Syntax } from "@x/review";
import { whyInvalid } from "@x/review";
import { excerpt } from "../output/excerpt.js";
import type { Shell } from "../Shell.js";

const QUOTE = 0x22;
/** How git prints a path with unusual characters. It has at least one escape. */
const QUOTED_BY_GIT = /^"[^"\\]*(?:\\(?:[0-3][0-7]{2}|[abtnvfr"\\])[^"\\]*)+"$/;
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };
const DRIVE = /^[a-z]:[/\\]/i;

/** Gives the candidate that a name stands for, or `undefined` if it is invalid. `line` is for messages. */
export type NameReader = (name: string, line: number) => string | undefined;

/**
 * The reader for the names of one input. An invalid name makes the run end as an error, unless it is blank or the root.
 * Each kind of message is given once, and starts with `placeOf` its line.
 */
export function nameReader(shell: Shell, syntax: Syntax, placeOf: (line: number) => string): NameReader {
  const { language, hasPaths, format } = syntax;
  const isWindows = hasPaths && process.platform === "win32";
  const said = new Set<string>();
  const isFirst = (kind: string) => !said.has(kind) && !!said.add(kind);

  return (name, line) => {
    const isQuoted = name !== "" && name.charCodeAt(0) === QUOTE && QUOTED_BY_GIT.test(name);
    let text = isQuoted && hasPaths ? unquote(name) : name;
    if (isQuoted && !hasPaths && isFirst("quoted"))
      shell.warn(
        `${placeOf(line)}git seems to have quoted this name, so it is misread; run git with -c core.quotePath=false`,
      );

    if (isWindows) text = text.replaceAll("\\", "/");
    else if (
      hasPaths &&
      !isQuoted &&
      (text.includes("\\") || (text[1] === ":" && DRIVE.test(text))) &&
      isFirst("windows")
    ) {
      const cause = DRIVE.test(text)
        ? "starts with a drive, which is read as a folder"
        : "has a backslash, which separates folders only on Windows";
      shell.warn(`${placeOf(line)}${excerpt(name)} ${cause}; pass paths from the root, with /`);
    }

    const isAbsolute = isWindows && !!format && /^[a-z]:/i.test(text);
    if (!isAbsolute && (language.isValid === undefined || language.isValid(text))) return text;
    const isRoot = hasPaths && (text === "." || text === "./");
    if (text !== "" && !isRoot && isFirst("invalid")) {
      const reason = whyInvalid(text, syntax) ?? "not a path from the root: it starts with a drive";
      shell.reportError(new Error(`${placeOf(line)}${excerpt(name)} is ${reason}; such names are left out`));
    }
    return undefined;
  };
}

/** An octal escape is one byte of UTF-8, so the name is put together from bytes. */
function unquote(name: string): string {
  const bytes = Buffer.from(name.slice(1, -1))
    .toString("latin1")
    .replace(/\\(\d{3}|.)/g, (_, code) =>
      code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(bytes, "latin1").toString();
}
