import { jsonLine } from "./jsonLine.js";
import { visibleColumns } from "./visible.js";

/** Spelling out controls makes text six times as long, so a long line is converted a piece at a time. */
const PIECE = 64 * 1024;

/** `visibleColumns(text)`, in pieces. */
export function* visibleInPieces(text: string): Iterable<string> {
  for (const piece of piecesOf(text)) yield visibleColumns(piece);
}

/** `jsonLine(record)`, in pieces. */
export function* jsonInPieces(record: { text: string; [key: string]: unknown }): Iterable<string> {
  if (record.text.length <= PIECE) return yield jsonLine(record);
  const key = '"text":"';
  const frame = jsonLine({ ...record, text: "" });
  // Inside a value, these quotes would be escaped.
  const start = frame.indexOf(key) + key.length;
  yield frame.slice(0, start);
  for (const piece of piecesOf(record.text)) yield jsonLine(piece).slice(1, -2);
  yield frame.slice(start);
}

function* piecesOf(text: string): Iterable<string> {
  for (let at = 0; at < text.length; ) {
    const end = at + PIECE + Number((text.codePointAt(at + PIECE - 1) ?? 0) > 0xffff);
    yield text.slice(at, end);
    at = end;
  }
}
