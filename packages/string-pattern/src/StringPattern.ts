import { check, checkIterable, checkString, hashText } from "@x/expression/internal";
import { type Matcher, splitPattern } from "@x/strings/internal";
import { compile } from "./compile.js";
import { readSettings, type Settings, type StringPatternOptions } from "./options.js";
import { patternLanguage } from "./patternLanguage.js";
import { type PatternArguments, positionalOptions } from "./positionalOptions.js";

/** The stored form of a `StringPattern`: its text and its settings. */
export interface StringPatternJSON extends StringPatternOptions {
  /** The pattern's text. */
  pattern: string;
}

/**
 * A pattern with `*`, `?` and an optional digit wildcard, whose settings can change.
 *
 * `*` needs at least one character in `new StringPattern(…)`, `match` and `matchIgnoreCase`. It may be
 * empty in `StringPattern.create(…)`.
 *
 * @example
 * StringPattern.create("*London*Eye#", true, "#").matches("londonEYE8"); // true
 */
export class StringPattern {
  #pattern: string;
  #settings: Settings;
  #matcher: Matcher | undefined;

  /** Here `*` needs at least one character, unless the options say otherwise: `Fred*` does not match `Fred`. */
  constructor(pattern: string, ...rest: PatternArguments) {
    this.#pattern = pattern;
    this.#settings = readSettings(positionalOptions(rest), false);
    this.#compiled();
  }

  /** Like the constructor, but `*` may be empty, unless the options say otherwise: `Fred*` matches `Fred`. */
  static create(pattern: string, ...rest: PatternArguments): StringPattern {
    return new StringPattern(pattern, readSettings(positionalOptions(rest)));
  }

  /** Reads back what `toJSON` returned. Settings that are missing are as in the constructor. */
  static fromJSON(json: StringPatternJSON): StringPattern {
    check(json && typeof json === "object", "json", "an object, not JSON text");
    const { pattern, ...options } = json;
    return new StringPattern(pattern, options);
  }

  /** Whether `probe` matches `pattern`. Here `*` needs at least one character: `Fred*` does not match `Fred`. */
  static match(probe: string | null | undefined, pattern: string): boolean {
    return new StringPattern(pattern).matches(probe);
  }

  /** Like `match`, ignoring case. Here too `*` needs at least one character. */
  static matchIgnoreCase(probe: string | null | undefined, pattern: string): boolean {
    return new StringPattern(pattern, true).matches(probe);
  }

  /** Whether `text` contains a `*` or a `?`. */
  static containsWildcard(text: string): boolean {
    checkString(text, "text");
    return /[*?]/.test(text);
  }

  /** Returns `*`. */
  static getDefaultMultiCharWildcard(): string {
    return "*";
  }

  /** Returns `?`. */
  static getDefaultSingleCharWildcard(): string {
    return "?";
  }

  /** Whether `probe` matches. */
  matches(probe: string | null | undefined): boolean {
    return this.#compiled()(probe);
  }

  /** The probes that match, in their order. */
  select(probes: Iterable<string | null | undefined>): string[] {
    return [...checkIterable(probes, "probes")].filter(this.#compiled()) as string[];
  }

  /** The probes that do not match, in their order. */
  reject<Probe extends string | null | undefined>(probes: Iterable<Probe>): Probe[] {
    const matches = this.#compiled();
    return [...checkIterable(probes, "probes")].filter((probe) => !matches(probe));
  }

  /** Whether the pattern contains one of its own wildcards, not escaped. */
  hasWildcard(): boolean {
    return (
      splitPattern(this.#pattern, patternLanguage(this.#settings).symbols, this.#settings.escape).length > 1
    );
  }

  /** The pattern's text. */
  getPattern(): string {
    return this.#pattern;
  }

  /** Replaces the pattern's text. Invalid text throws and changes nothing. */
  setPattern(pattern: string): void {
    splitPattern(pattern, [], this.#settings.escape);
    this.#pattern = pattern;
    this.#matcher = undefined;
  }

  /** Whether case is ignored. */
  getIgnoreCase(): boolean {
    return this.#settings.ignoreCase;
  }

  /** Sets whether case is ignored. */
  setIgnoreCase(ignoreCase: boolean): void {
    this.#set("ignoreCase", ignoreCase);
  }

  /** The character that stands for any text. */
  getMultiCharWildcard(): string {
    return this.#settings.multiCharWildcard;
  }

  /** Sets the character that stands for any text. A clash is reported when the pattern is next used. */
  setMultiCharWildcard(wildcard: string): void {
    this.#set("multiCharWildcard", wildcard);
  }

  /** The character that stands for one character. */
  getSingleCharWildcard(): string {
    return this.#settings.singleCharWildcard;
  }

  /** Sets the character that stands for one character. A clash is reported when the pattern is next used. */
  setSingleCharWildcard(wildcard: string): void {
    this.#set("singleCharWildcard", wildcard);
  }

  /** Sets the character that stands for a digit. A clash is reported when the pattern is next used. */
  setDigitWildcardChar(wildcard: string): void {
    this.#set("digitWildcard", wildcard);
  }

  /** Whether `*` may match the empty string. */
  multiCharWildcardMatchesEmptyString(): boolean;
  /** Sets whether `*` may match the empty string. */
  multiCharWildcardMatchesEmptyString(mayBeEmpty: boolean): void;
  multiCharWildcardMatchesEmptyString(...value: boolean[]): boolean | undefined {
    if (!value.length) return this.#settings.multiCharWildcardMatchesEmptyString;
    this.#set("multiCharWildcardMatchesEmptyString", value[0]);
  }

  /** A pattern with the same text and settings, which changes on its own. */
  copy(): StringPattern {
    return new StringPattern(this.#pattern, this.#settings);
  }

  /** Whether `other` is a `StringPattern` with the same text and settings. */
  equals(other: unknown): boolean {
    return other instanceof StringPattern && JSON.stringify(this) === JSON.stringify(other);
  }

  /** A 32-bit number that equal patterns share. */
  hashCode(): number {
    return hashText(JSON.stringify(this));
  }

  /** The text and the settings as a plain object, which `fromJSON` reads back. */
  toJSON(): StringPatternJSON {
    // Settings that clash could not be read back.
    this.#compiled();
    // `equals` relies on one order of the keys.
    const { escape: escapeChar, digitWildcard, ...always } = this.#settings;
    return {
      pattern: this.#pattern,
      ...always,
      ...(digitWildcard && { digitWildcard }),
      ...(escapeChar && { escape: escapeChar }),
    };
  }

  /** Passes the JSON text to `output.append`. */
  appendAsJSONString(output: { append(text: string): unknown }): void {
    check(typeof output?.append === "function", "output.append", "a function");
    output.append(JSON.stringify(this));
  }

  /** The pattern's text. */
  asString(): string {
    return this.#pattern;
  }

  /** The pattern's text. */
  toString(): string {
    return this.#pattern;
  }

  #set(name: keyof Settings, value: unknown): void {
    check(value !== undefined, name, "given");
    this.#settings = readSettings({ ...this.#settings, [name]: value });
    this.#matcher = undefined;
  }

  #compiled(): Matcher {
    this.#matcher ??= compile(this.#pattern, this.#settings);
    return this.#matcher;
  }
}
