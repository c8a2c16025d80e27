import { visibleColumns } from "./visible.js";

/** Escapes what a CI log would run as a command: a leading `::`, and `##[` anywhere. The escapes are valid in JSON too. */
export function logSafe(line: string): string {
  return line.replace(/^(\s*):(?=:)/, "$1\\u003a").replaceAll("##[", "##\\u005b");
}

/** One line of a report on a place in a file. It is harmless on a terminal and in a CI log. */
export function reportLine(file: string, line: number, sentence: string): string {
  return `${logSafe(visibleColumns(`${file}:${line}: ${sentence}`))}\n`;
}
