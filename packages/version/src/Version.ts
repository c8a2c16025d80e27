import { check, checkCount, checkString, hashText } from "@x/expression/internal";
import { compareDotted, DOTTED, dottedKey } from "./orders/compareDotted.js";
import type { Sign } from "./orders/Order.js";
import { canRead } from "./orders/readVersion.js";
import { runtimeVersion } from "./runtimeVersion.js";

/**
 * An immutable version that keeps the order of the Java class, which is that of `compareDotted`.
 *
 * In that order **`2.0.0-rc1` is above `2.0.0`**. Also, `3.1 < 3.1.0` and `1.8.0_292 < 1.8.0_92`. To order such
 * versions in the usual way, use `compareNatural`. Comparing an invalid version throws a `ParseError`.
 *
 * @example
 * new Version("1.4.10").isGreaterThan("1.4.7b"); // true
 */
export class Version {
  /** The separator between elements. */
  static readonly SEPARATOR = ".";
  /** What the last element may contain besides ASCII letters and digits. */
  static readonly SPECIAL_CHARACTERS = "-_";

  readonly #text: string;

  /** Takes any text, and `isValid` tells whether it is a version. */
  constructor(version: string | Version);
  /** Negative numbers count as 0. The qualifier is appended, after a `-` if it starts with a digit. */
  constructor(major: number, minor?: number, micro?: number, qualifier?: string);
  constructor(first: string | Version | number, minor?: number, micro?: number, qualifier?: string) {
    const count = qualifier !== undefined || micro !== undefined ? 3 : minor !== undefined ? 2 : 1;
    if (count === 1 && typeof first !== "number") this.#text = textOf(first);
    else {
      const numbers = [first, minor, micro].slice(0, count) as number[];
      const suffix = qualifier ?? "";
      checkString(suffix, "qualifier");
      this.#text = numbers.map(toElement).join(".") + (/^\d/.test(suffix) ? "-" : "") + suffix;
    }
  }

  /** Whether `text` is a valid version. */
  static isValidVersion(text: string | null | undefined): boolean {
    return canRead(text, DOTTED);
  }

  /** The version of Node, Deno or Bun; `undefined` elsewhere. */
  static getRuntimeVersion(): Version | undefined {
    const text = runtimeVersion();
    return text ? new Version(text) : undefined;
  }

  /** The first two elements of the runtime's version: `20.20` for `20.20.2`. */
  static getRuntimeBaseVersion(): Version | undefined {
    const text = runtimeVersion();
    return text ? new Version(text.split(".", 2).join(".")) : undefined;
  }

  /** Whether this text can be ordered. */
  isValid(): boolean {
    return canRead(this.#text, DOTTED);
  }

  /** Whether this is valid, and every element is a number. */
  isNumeric(): boolean {
    return this.isValid() && !/[^\d.\s]/.test(this.#text);
  }

  /** The texts between the dots. */
  getVersionElements(): string[] {
    return this.#text.trim().split(".");
  }

  /** The first element, or -1 if it is not a number. */
  getMajorVersion(): number {
    return this.#numberAt(0);
  }

  /** The second element, or -1 if it is missing or not a number. */
  getMinorVersion(): number {
    return this.#numberAt(1);
  }

  /** The third element, or -1 if it is missing or not a number. */
  getMicroVersion(): number {
    return this.#numberAt(2);
  }

  /** -1 if this version is the lower, 1 if it is the higher, else 0. */
  compareTo(other: Version): Sign {
    check(other instanceof Version, "other", "a Version");
    return this.#compare(other);
  }

  /** Whether this version is above `other`. */
  isGreaterThan(other: Version | string): boolean {
    return this.#compare(other) > 0;
  }

  /** Whether this version is not below `other`. */
  isGreaterOrEqual(other: Version | string): boolean {
    return this.#compare(other) >= 0;
  }

  /** Whether this version is below `other`. */
  isLessThan(other: Version | string): boolean {
    return this.#compare(other) < 0;
  }

  /** Whether this version is not above `other`. */
  isLessOrEqual(other: Version | string): boolean {
    return this.#compare(other) <= 0;
  }

  /** Whether both are valid, and neither is above the other. */
  isEqualTo(other: Version | string | null | undefined): boolean {
    const text = other instanceof Version ? other.#text : other;
    return this.isValid() && canRead(text, DOTTED) && !this.#compare(text);
  }

  /** Whether `other` is an equal version, or one with the same text. It may be a `Version` or a string. */
  equals(other: unknown): boolean {
    const text = other instanceof Version ? other.#text : other;
    return text === this.#text || this.isEqualTo(text as string);
  }

  /** A 32-bit number that equal versions share. */
  hashCode(): number {
    return hashText(this.isValid() ? dottedKey(this.#text).join() : this.#text);
  }

  /** Another `Version` with the same text. */
  copy(): Version {
    return new Version(this);
  }

  /** The text, as it was written. */
  asString(): string {
    return this.#text;
  }

  /** The text, as it was written. */
  toString(): string {
    return this.#text;
  }

  /** The text, as it was written. The constructor reads it back. */
  toJSON(): string {
    return this.#text;
  }

  #compare(other: Version | string): Sign {
    return compareDotted(this.#text, textOf(other));
  }

  #numberAt(index: number): number {
    const element = this.getVersionElements()[index] ?? "";
    // A number too large to be exact is refused, not rounded.
    return /^\d+$/.test(element) ? checkCount(Number(element), "The element") : -1;
  }
}

function textOf(version: unknown): string {
  check(typeof version === "string" || version instanceof Version, "version", "a string or a Version");
  return typeof version === "string" ? version : version.asString();
}

function toElement(value: number): number {
  return checkCount(typeof value === "number" && value < 0 ? 0 : value, "Each element");
}
