import { statSync } from "node:fs";
import { sep } from "node:path";
import type { FileName, Format } from "@x/review";
import { FORMATS } from "@x/review";
import type { Shell } from "./Shell.js";

/** The error for a file that its name shows not to be a plain list, but that has no format to be read in. */
export class UnknownFile extends Error {}

/** The format that the name of a file stands for, or `undefined` for a plain list. */
export function formatOfFile(
  file: string,
  absolute: string,
): { format: Format; fileName: FileName } | undefined {
  const path = absolute.replaceAll(sep, "/");
  for (const format of Object.values(FORMATS)) {
    const fileName = format.fileNames.find(({ form }) => form.test(path));
    if (fileName) return { format, fileName };
  }

  if (/\/\.github\/workflows\/[^/]*\.ya?ml$/i.test(path))
    throw new UnknownFile(
      `${file}: this is a workflow; run xmatch check, or read its filter with --dialect workflow`,
    );
  if (/\/\.[^/]*ignore$/i.test(path)) {
    throw new UnknownFile(
      `${file}: its tool may read it in its own way; choose a syntax with --dialect, or read it as a plain list with --verbatim`,
    );
  }
  return undefined;
}

/** Refuses a folder in place of a rule file. */
export function checkNotFolder(file: string, shell: Shell): void {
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
