import type { FileList } from "../rules/RuleFile.js";

/** Replaces one line of a file, as it is now, by these lines. */
export interface Edit {
  /** From 1. */
  readonly line: number;
  /** There are none if the line is deleted. */
  readonly lines: readonly string[];
}

/** The edits that delete these lines. */
export function deleting(lines: Iterable<number>): Edit[] {
  return [...lines].sort((a, b) => a - b).map((line) => ({ line, lines: [] }));
}

/** A list after `edits`. Only where each entry is a whole line are lines ever replaced by others. */
export function editedList({ list, rules }: FileList, edits: readonly Edit[]): string[] {
  const byLine = new Map(edits.map(({ line, lines }) => [line, lines]));
  return list.flatMap((text, index) => byLine.get(rules.get(index)?.line ?? 0) ?? text);
}

/** `text` after `edits`. Each line keeps its own line break, and the text keeps its byte-order mark. */
export function applyEdits(text: string, edits: readonly Edit[], lineBreak: RegExp): string {
  const byLine = new Map(edits.map(({ line, lines }) => [line, lines]));
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  // Lines and their breaks alternate.
  const parts = text.slice(mark.length).split(new RegExp(`(${lineBreak.source})`));
  let edited = mark;
  for (let i = 0; i < parts.length; i += 2) {
    const lines = byLine.get(i / 2 + 1) ?? [parts[i]];
    if (lines.length) edited += lines.join(parts[i + 1] ?? parts[1] ?? "\n") + (parts[i + 1] ?? "");
  }
  return edited;
}
