import type { Change, RuleFileOptions } from "@x/tokenized";

/** What the user has chosen for a review. */
export interface ReviewOptions {
  readonly ignoreCase?: boolean | undefined;
  readonly maxSteps?: number | undefined;
}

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

/** One list of a file. */
export interface Entries {
  readonly entries: readonly Entry[];
  readonly event?: string | undefined;
  /** Whether the entries name what does not pass. */
  readonly isInverted?: boolean | undefined;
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
  readonly shown?: string;
  /** Whether the name counts only if it means nothing else. */
  readonly isWeak?: boolean;
  /** Why such a file is read only if a flag chooses the format. */
  readonly whyRefused?: string;
  readonly ignoreCase?: boolean;
  /** Why this file's tool reads a line in another way than the dialect does. */
  readonly whyUnlike?: (line: string) => string | undefined;
}

/** The sign of a change: `+` if a name now passes, `-` if it no longer does, and `~` if it passes with another result. */
export type Sign = "+" | "-" | "~";

/** What would change if some lines were deleted. */
export interface DeletionEffect {
  readonly changes: readonly Change[];
  /** If there are changes, when the lines are needed. */
  readonly whyNeeded?: string;
}

/** A line of a list that is suspect, by its index. */
export interface Suspicion {
  readonly index: number;
  readonly reason: string;
  readonly suggestion?: string | undefined;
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
  readonly titles: Readonly<Partial<Record<Sign, string>>>;
  /** Why `+` rows are not the only dangerous ones, if they are not. */
  readonly whyNotWidened?: string;
  /** What ends a line. By default, that is LF, CRLF or CR. */
  readonly lineBreak?: RegExp;
  /** How its text becomes lists. */
  listsOf(text: string): readonly Entries[] | Unreadable;
  /** Whether a comment behind a rule would be part of it. */
  readonly hasNoEndComments?: boolean;
  /** Why its tool reads a line, which holds `rule` or is a comment, but hardly as it is meant. */
  whySuspect(line: string, rule: string | undefined): string | undefined;
  /** Why its tool does not read a file of this size or encoding at all. */
  whyUnread?(bytes: number, isUtf16: boolean): string | undefined;
  /** The lines that are suspect because of other lines. Only a review looks for them. */
  suspicionsIn?(list: readonly string[], options: ReviewOptions): Suspicion[];
  /** Why no line of a list with these rules gets an edit. */
  whyNoEdits?(rules: readonly string[]): string | undefined;
  /** Replaces `diffRules` as the check of a deletion, if the tool decides from more than the list. */
  effectOfDeletion?(
    before: readonly string[],
    after: readonly string[],
    options: ReviewOptions,
  ): DeletionEffect;
  /** One line that does what these two are meant to do, if there is one, in words. */
  mergerOf?(first: string, second: string): string | undefined;
  /** Whether its tool needs a line without `!` in a list. */
  readonly needsPassingLine?: boolean;
  /** Signs of this format in a text that is read as something else. */
  readonly signs: RegExp;
  /** The format whose signs are usual in this one too. */
  readonly resembles?: string;
}

/** For a format with one entry on each line. A CR alone ends none: the usual rule for the icons of macOS has one inside it. */
export const BY_LINE: Pick<Format, "lineBreak" | "listsOf"> = {
  lineBreak: /\r?\n/,
  listsOf: (text) => [{ entries: text.split("\n").map((line, i) => ({ line: i + 1, text: line })) }],
};
