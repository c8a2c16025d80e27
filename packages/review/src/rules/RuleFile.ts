import type { Decision } from "@x/strings";
import type { SegmentPattern } from "@x/strings/internal";
import type { Syntax } from "./Syntax.js";

/** A line that holds a rule. */
export interface RuleLine {
  /** From 1. */
  readonly line: number;
  /** As it is written, without the white space and the comment that its format ignores. */
  readonly pattern: string;
  /** Equal for two lines if what they decide gets the same result. It is empty if that does not pass. */
  readonly result: string;
  /** In a file format, its alternatives. An invalid line has none. */
  readonly patterns?: readonly SegmentPattern[] | undefined;
  /** Why the line cannot be edited on its own. */
  readonly whyNoEdits?: string | undefined;
}

/** A mistake that makes a file unusable. */
export interface RuleError {
  readonly error: Error;
  /** Absent if it is about the whole file. */
  readonly line?: number;
  /** Where the mistake is in that line, if that is known. */
  readonly offset?: number;
  /** In a file format: the index of the entry, its text, and whether the tool itself cannot read it. */
  readonly entry?: { index: number; text: string; isInvalid: boolean };
  /** Whether the setting `verbatim` would accept the line. */
  readonly isAvoidable?: boolean;
}

/** Something that is valid in a rule file, but can hardly be meant. */
export interface Warning {
  /** The first line that it applies to. */
  readonly line: number;
  readonly message: string;
}

/** A line that the tool of a file format skips, or reads but hardly as it is meant. */
export interface Oddity {
  readonly kind: "invalid" | "suspect";
  readonly rule: RuleLine;
  readonly reason: string;
  /** The pattern that was probably meant. */
  readonly suggestion?: string | undefined;
}

/** One list of a rule file. */
export interface FileList {
  readonly syntax: Syntax;
  /** Every line of the file, without its line break. */
  readonly lines: readonly string[];
  /** The list to pass to the library, as it is written. */
  readonly list: readonly string[];
  /** By the index that the library reports. */
  readonly rules: ReadonlyMap<number, RuleLine>;
  /** In a file with a list for each of several events, the event. */
  readonly event?: string | undefined;
  /** Whether it names what does not pass. See `passingList`. */
  readonly isInverted?: boolean | undefined;
  /** `compileDecision` for `list`. It is compiled once, when it is first needed. */
  decider(): (name: string) => Decision | undefined;
  /** There may be more than these, if there are more than `MAX_SHOWN`. */
  readonly errors: readonly RuleError[];
  readonly oddities: readonly Oddity[];
}

/** A rule file, as the command and the playground both read it. A name passes if it passes one of its lists. */
export interface RuleFile {
  readonly syntax: Syntax;
  readonly lines: readonly string[];
  readonly lists: readonly FileList[];
  /** Those of all lists, and those of the whole file. */
  readonly errors: readonly RuleError[];
  readonly warnings: readonly Warning[];
}

/** How a front end refers to the settings that a message may advise. */
export interface SettingNames {
  readonly ordered: string;
  readonly escape: string;
  readonly delimiter: string;
  readonly verbatim: string;
  /** What goes before the name of a dialect. */
  readonly dialect: string;
}

/** At most this many errors, or warnings, are shown for one file. */
export const MAX_SHOWN = 20;

/** `FileList.decider` for `list`. */
export function lazyDecider(list: readonly string[], { library, listOptions }: Syntax): FileList["decider"] {
  let decide: ReturnType<FileList["decider"]> | undefined;
  return () => {
    decide ??= library.compileDecision(list, listOptions);
    return decide;
  };
}

/** Each message once, at its first line and with the number of its lines. */
export function grouped(warnings: Iterable<Warning>): Warning[] {
  const found = new Map<string, { line: number; count: number }>();
  for (const { line, message } of warnings) {
    const { line: first = line, count = 0 } = found.get(message) ?? {};
    found.set(message, { line: first, count: count + 1 });
  }
  return Array.from(found, ([message, { line, count }]) => ({
    line,
    message: count > 1 ? `${message} (${count} lines)` : message,
  }));
}
