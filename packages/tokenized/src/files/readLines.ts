import { check } from "@x/expression/internal";
import type { FileFormat, InvalidLineListener, Rule } from "@x/strings/internal";

/** The line with this index, without the byte-order mark of the file and without a last CR. */
export function bareLine(written: string, index: number): string {
  check(!written.includes("\n"), "Each line", "one line; split the text at its line feeds");
  const start = index === 0 && written.startsWith("\ufeff") ? 1 : 0;
  return written.slice(start, written.endsWith("\r") ? -1 : undefined);
}

/** The rules in the lines of a file, of which the last that matches decides. */
export function readLines(
  lines: readonly string[],
  readLine: FileFormat["readLine"],
  count: ((source: string, added: number) => void) | undefined,
  onInvalid?: InvalidLineListener,
): Rule[] {
  const rules: Rule[] = [];
  lines.forEach((written, index) => {
    const line = readLine(bareLine(written, index));
    if (!line) return;
    if ("reason" in line) onInvalid?.(line, index);
    else {
      const { source, text, patterns, folderPattern, result, owners } = line;
      count?.(written, patterns.length - 1);
      rules.push({ index, source, text, patterns, folderPattern, result, priority: index, owners });
    }
  });
  return rules;
}
