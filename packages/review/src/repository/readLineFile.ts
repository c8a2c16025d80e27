import { type Finding, skipped } from "../findings/Finding.js";
import type { Entries, Format } from "../rules/Format.js";
import { type Answer, unknown } from "./Question.js";
import { type Source, unread } from "./Repository.js";
import { SourceList } from "./SourceList.js";

/** A file with one rule on each line. */
export interface LineFile {
  /** It is empty if the file is not read, here or by its tool. */
  readonly list: SourceList;
  readonly findings: Finding[];
  /** Set if the tool reads the file, but it could not be read here. */
  readonly whyUnknown?: string | undefined;
  answer(path: string): Answer;
}

/** Reads a file whose format has one rule on each line. */
export function readLineFile(source: Source, format: Format): LineFile {
  const { file, content, whyNotRead } = source;
  // UTF-16 without a byte-order mark shows in its NULs.
  const whyUnread = format.whyUnread?.(content.size, content.isUtf16 || content.text.includes("\0"));
  const [entries] = format.listsOf(whyUnread ? "" : content.text) as Entries[];
  const list = new SourceList(source, format, entries);
  if (!whyNotRead)
    return {
      list,
      findings: whyUnread ? [unread(file, whyUnread)] : [],
      answer: (path) => list.answer(path),
    };
  const whyUnknown = `${file} was not read: ${whyNotRead}`;
  return { list, findings: [skipped(file, whyNotRead)], whyUnknown, answer: () => unknown(whyUnknown) };
}
