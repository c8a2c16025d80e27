import { ParseError } from "@x/expression";
import type { Language } from "../language.js";
import { reportError } from "../output/report.js";
import { RuleSet } from "../RuleSet.js";
import { RuleWarnings } from "../warnings/RuleWarnings.js";
import { isMixed, MIXED } from "./mixedEncoding.js";
import { labelOf, readLines } from "./readLines.js";

/** Reads a rule file. If anything is wrong, each fault is reported and there is no result. */
export async function readRules(file: string, language: Language): Promise<RuleSet | undefined> {
  const { escape: escapeChar, single, digit, dialect } = language.flags;
  if (escapeChar === "#" || escapeChar === "!")
    throw new Error('with a rule file, --escape cannot be "#" or "!"');
  const rules = new RuleSet(language);
  const isHashWild = single === "#" || digit === "#" || dialect === "mqtt" || dialect === "amqp";
  const warnings = new RuleWarnings(language, isHashWild);
  let isSound = true;
  const fail = (error: unknown, place = "") => {
    reportError(error, labelOf(file) + place);
    isSound = false;
  };

  const take = (text: string, line: number) => {
    const written = trim(text, escapeChar);
    if (!written) return;
    if (isHashWild ? /^#\s/.test(written) : written[0] === "#") return warnings.seeComment(written, line);
    const excludes = written.startsWith("!");
    const bare = excludes ? written.slice(1).trimStart() : written;
    try {
      rules.add({ pattern: written, bare, line, excludes });
      warnings.seeRule(bare, excludes, line);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      fail(
        error,
        placeOf(text, line, text.indexOf(written) + written.length - error.source.length + error.offset),
      );
    }
  };

  try {
    for await (const { first, lines, damaged, isLast = false, encoding } of readLines(file)) {
      for (const [i, text] of lines.entries()) {
        // All lines from here on are as unreadable.
        if (isMixed(text, encoding, isLast) || (encoding !== "utf-8" && damaged?.has(i))) {
          fail(
            new Error(`${text.includes("\0") ? "a rule never holds a NUL: " : ""}${MIXED}`),
            `:${first + i}`,
          );
          return undefined;
        }
        if (!damaged?.has(i)) take(text, first + i);
        else
          fail(
            new Error("not valid UTF-8; save the file as UTF-8"),
            placeOf(text, first + i, text.indexOf("\ufffd")),
          );
      }
    }
    if (isSound) rules.checkAllows();
  } catch (error) {
    fail(error);
  }
  warnings.report(labelOf(file));
  return isSound ? rules : undefined;
}

/** Columns count characters from 1. */
function placeOf(text: string, line: number, offset: number): string {
  let column = 1;
  for (const _ of text.slice(0, offset)) column++;
  return `:${line}:${column}`;
}

/** Trims, but keeps a last space that is escaped. */
function trim(text: string, escapeChar: string | undefined): string {
  const trimmed = text.trim();
  let end = trimmed.length;
  let isEscaped = false;
  for (; escapeChar && trimmed.endsWith(escapeChar, end); end -= escapeChar.length) isEscaped = !isEscaped;
  return isEscaped ? text.trimStart().slice(0, trimmed.length + 1) : trimmed;
}
