import type { RuleFileOptions } from "@x/tokenized";

/** One line of the list that a file holds. */
export interface Entry {
  /** The line of the file, from 1. */
  readonly line: number;
  /** What the dialect reads. */
  readonly text: string;
  /** Why the file's tool does not read this as a pattern. The text is then only as it is written. */
  readonly fault?: string | undefined;
  /** Why an edit of the whole line would not be an edit of this entry alone. */
  readonly whyNoEdits?: string | undefined;
}

/** The list in a file. */
export interface Entries {
  readonly entries: readonly Entry[];
  /** What the list is written under, if that decides its meaning, as `paths-ignore` does. */
  readonly key?: string | undefined;
}

/** A reason why a text holds no list of the format. */
export interface Unreadable {
  readonly line: number;
  readonly reason: string;
}

/** Files that are read in a format because of their name. */
export interface FileName {
  /** Tested against the whole path, with `/`. */
  readonly form: RegExp;
  /** For the help. */
  readonly shown: string;
  readonly ignoreCase?: boolean;
  /** Why this file's tool reads a line in another way than the dialect does. */
  readonly whyUnlike?: (line: string) => string | undefined;
}

/** All that the command and the playground know about one kind of rule file. */
export interface Format {
  /** The value of `--dialect`. */
  readonly name: string;
  readonly dialect: Readonly<RuleFileOptions>;
  readonly label: string;
  readonly hint: string;
  readonly fileNames: readonly FileName[];
  /** What each sign of a change means. */
  readonly titles: Readonly<Partial<Record<"+" | "-" | "~", string>>>;
  /** Why `+` rows are not the only dangerous ones, if they are not. */
  readonly whyNotWidened?: string;
  /** What ends a line. By default, that is LF, CRLF or CR. */
  readonly lineBreak?: RegExp;
  /** How its text becomes the lines of a list. */
  entriesOf(text: string): Entries | Unreadable;
  /** Why its tool reads a line, which holds `rule` or is a comment, but hardly as it is meant. */
  whySuspect(line: string, rule: string | undefined): string | undefined;
  /** Why its tool does not read a file of this size or encoding at all. */
  whyUnread?(bytes: number, isUtf16: boolean): string | undefined;
  /** Why something outside the list may matter to an edit for a finding of this kind about `rule`. */
  whyNoEdits?(kind: string, rule: string, hasExclusions: boolean): string | undefined;
  /** Whether its tool needs a line without `!` in a list. */
  readonly needsPassingLine?: boolean;
  /** Signs of this format in a text that is read as something else. */
  readonly signs: RegExp;
  /** The format whose signs are usual in this one too. */
  readonly resembles?: string;
}
