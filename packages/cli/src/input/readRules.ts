import { ParseError } from "@x/expression";
import type { Language } from "../language.js";
import { reportError } from "../output/report.js";
import { RuleSet } from "../RuleSet.js";
import { labelOf, readLines } from "./readLines.js";

/** Reads a rule file. If anything is wrong, each fault is reported and there is no result. */
export async function readRules(file: string, language: Language): Promise<RuleSet | undefined> {
  if (language.escape === "#" || language.escape === "!")
    throw new Error('with a rule file, --escape cannot be "#" or "!"');
  const rules = new RuleSet(language);
  const comment = language.singles.includes("#") ? /^#\s/ : /^#/;
  let isSound = true;
  const fail = (error: unknown, place = "") => {
    reportError(error, labelOf(file) + place);
    isSound = false;
  };

  const take = (text: string, line: number, isDamaged?: boolean) => {
    const placeOf = (offset: number) => `:${line}:${[...text.slice(0, offset)].length + 1}`;
    if (isDamaged)
      return fail(new Error("not valid UTF-8; save the file as UTF-8"), placeOf(text.indexOf("\ufffd")));
    const written = trim(text, language.escape);
    if (!written || comment.test(written)) return;
    const excludes = written.startsWith("!");
    const pattern = excludes ? written.slice(1).trimStart() : written;
    try {
      rules.add(pattern, { pattern: written, line, excludes });
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      fail(error, placeOf(text.indexOf(written) + written.length - pattern.length + error.offset));
    }
  };

  try {
    for await (const { first, lines, damaged } of readLines(file)) {
      for (const [i, text] of lines.entries()) take(text, first + i, damaged?.has(i));
    }
  } catch (error) {
    fail(error);
  }
  if (isSound && rules.onlyExcludes) {
    const fix = language.everything.map((pattern) => `"${pattern}"`).join(" and ");
    fail(new Error(`there are only exclusions, so nothing can pass; add ${fix} to start from everything`));
  }
  return isSound ? rules : undefined;
}

/** Trims, but keeps a last space that is escaped. */
function trim(text: string, escapeChar: string | undefined): string {
  const trimmed = text.trim();
  let end = trimmed.length;
  let isEscaped = false;
  for (; escapeChar && trimmed.endsWith(escapeChar, end); end -= escapeChar.length) isEscaped = !isEscaped;
  return isEscaped ? text.trimStart().slice(0, trimmed.length + 1) : trimmed;
}
