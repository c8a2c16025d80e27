import { type Document, LineCounter, parseDocument } from "yaml";

/** Each round parses the whole text again. */
const MAX_ROUNDS = 50;
const DEEP = " ".repeat(200);

/** A parsed text. Its lines are those of the given text, although some may be indented further. */
export interface ParsedYaml {
  readonly text: string;
  readonly document: Document;
  readonly lines: LineCounter;
  /** The first fault. With `isUncertain`, it may be one that most parsers take. */
  readonly fault?: { line: number; message: string; isUncertain: boolean } | undefined;
}

/**
 * Parses YAML as the parsers of GitHub and its actions do, which take a `[…]` or `{…}` whose later lines are not
 * indented. The `yaml` package gives the same error for one that is never closed, so such lines are indented and read again.
 */
export function parseYaml(given: string): ParsedYaml {
  // In YAML a CR alone ends a line too, which the parser does not know.
  const first = parse(given.replace(/^\ufeff/, "").replace(/\r(?!\n)/g, "\n"));
  let [parsed, lastIndented] = [first, 0];
  for (let round = 0; parsed.fault && parsed.fault.line > lastIndented; round++) {
    if (!/^Flow \w+ in block collection must be sufficiently indented/.test(parsed.fault.message))
      return parsed;
    if (round === MAX_ROUNDS) return { ...first, fault: { ...parsed.fault, isUncertain: true } };
    const lines = parsed.text.split("\n");
    for (lastIndented = parsed.fault.line - 1; lastIndented < lines.length; ) {
      lines[lastIndented] = DEEP + lines[lastIndented];
      if (/[\]}],?\s*(#.*)?\r?$/.test(lines[lastIndented++])) break;
    }
    parsed = parse(lines.join("\n"));
  }
  return parsed.fault ? first : parsed;
}

function parse(text: string): ParsedYaml {
  const lines = new LineCounter();
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false });
  const [error] = document.errors;
  // A fault at the very end belongs to the last line that has text.
  const line = error && lines.linePos(Math.min(error.pos[0], text.trimEnd().length)).line;
  return { text, document, lines, fault: error && { line, message: error.message, isUncertain: false } };
}
