import { ParseError } from "@x/expression";
import { checkSource } from "@x/expression/internal";

/** The longest version, in UTF-16 units. */
export const MAX_VERSION_LENGTH = 1024;

/** The form of one order's versions. */
export interface VersionSyntax {
  /** Sticky, and open at the end: where it stops is where a fault lies. */
  form: RegExp;
  /** The same in words. */
  expected: string;
}

/** Whether `readVersion` would take `text`. */
export function canRead(text: unknown, { form }: VersionSyntax): text is string {
  return typeof text === "string" && text.length <= MAX_VERSION_LENGTH && covers(form, text.trim());
}

/** `text` without the white space around it. Throws unless it has the form. */
export function readVersion(text: string, { form, expected }: VersionSyntax): string {
  checkSource(text, "version", MAX_VERSION_LENGTH);
  const trimmed = text.trim();
  if (covers(form, trimmed)) return trimmed;
  throw new ParseError(
    `Expected ${expected}`,
    "invalid-version",
    text,
    text.indexOf(trimmed) + form.lastIndex,
  );
}

function covers(form: RegExp, text: string): boolean {
  form.lastIndex = 0;
  return form.test(text) && form.lastIndex === text.length;
}
