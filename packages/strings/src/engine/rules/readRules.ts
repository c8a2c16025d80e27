import { checkList, checkString, parsePart, quote } from "@x/expression/internal";
import type { FileFormat, InvalidLine, ListLanguage } from "./FileFormat.js";
import type { ListSettings } from "./ListSyntax.js";
import { PASSES, type Rule } from "./Rule.js";

/** What was read from a list. */
export interface ReadRules {
  /** In the order in which they are written. */
  rules: Rule[];
  invalid: (InvalidLine & { index: number })[];
}

/** Reads any kind of list. The kinds differ only in the results and priorities that their rules get. */
export function readRules(list: Iterable<string>, { language, isOrdered }: ListSettings): ReadRules {
  const hint = typeof list === "string" ? `; ${adviceFor(list, language)}` : "";
  const sources = [...checkList(list, "rules", hint)];
  for (const source of sources) checkString(source, "Each rule");
  if (language.format) return readFile(sources, language.format);
  if ([language.escape, ...language.symbols].some((symbol) => symbol?.startsWith("!"))) {
    throw new RangeError('"!" clashes with the exclusions of a list');
  }

  const rules = sources.map((source, index): Rule => {
    const excludes = source.startsWith("!");
    const text = excludes ? source.slice(1) : source;
    // If this opens an extended glob, the language refuses it.
    if (source.startsWith("!(")) language.parse(source);
    const patterns = excludes ? parsePart(source, 1, text, language.parse) : language.parse(text);
    // Without an order, exclusions outrank all other rules, and otherwise the first rule wins.
    const priority = isOrdered ? index : (excludes ? sources.length : 0) - index;
    return { index, source, text, patterns, result: excludes ? "" : PASSES, priority };
  });
  return { rules, invalid: [] };
}

/** Like `readRules`, but refuses a list of only exclusions, whose author expects everything else to pass. */
export function readPassingRules(list: Iterable<string>, settings: ListSettings): Rule[] {
  const { rules } = readRules(list, settings);
  const { format, segmentation, symbols } = settings.language;
  if (format || !rules.length || rules.some((rule) => rule.result)) return rules;
  const dropsEmpty = segmentation && !segmentation.emptySegments;
  const everything = dropsEmpty ? ["*", `*${segmentation.delimiter.repeat(2)}*`] : [symbols[0]];
  const missing = everything.map((rule) => quote(rule)).join(" and ");
  throw new RangeError(
    `A list of only exclusions lets nothing pass; to let everything else pass, start it with ${missing}`,
  );
}

function readFile(lines: string[], format: FileFormat): ReadRules {
  const read: ReadRules = { rules: [], invalid: [] };
  lines.forEach((written, index) => {
    const start = index === 0 && written.startsWith("\ufeff") ? 1 : 0;
    const line = format.readLine(written.slice(start, written.endsWith("\r") ? -1 : undefined));
    if (!line) return;
    if ("reason" in line) read.invalid.push({ ...line, index });
    else {
      const { source, text, patterns, result, owners } = line;
      read.rules.push({ index, source, text, patterns, result, priority: index, owners });
    }
  });
  return read;
}

function adviceFor(text: string, { format }: ListLanguage): string {
  if (format || /[\n\r]/.test(text.trim())) return "split it into lines";
  return /[&|]/.test(text)
    ? "for an expression, use compileExpression or compareRules"
    : "splitList turns a setting into a list";
}
