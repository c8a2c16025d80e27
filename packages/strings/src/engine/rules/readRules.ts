import { checkList, checkString } from "@x/expression/internal";
import type { InvalidLineListener } from "./FileFormat.js";
import type { ListSettings } from "./ListSyntax.js";
import { parseRules } from "./parseRules.js";
import type { Rule } from "./Rule.js";

/** What reading a list depends on. */
type ReadSettings = Pick<ListSettings, "language" | "isOrdered">;

/** Reads any kind of list, in the order in which it is written. The kinds differ only in results and priorities. */
export function readRules(
  list: Iterable<string>,
  { language, isOrdered }: ReadSettings,
  onInvalid?: InvalidLineListener,
): Iterable<Rule> {
  const { format } = language;
  const hint = typeof list === "string" ? `; ${adviceFor(list, !!format)}` : "";
  const sources = [...checkList(list, "rules", hint)];
  for (const source of sources) checkString(source, "Each rule");
  return format ? format.readLines(sources, onInvalid) : parseRules(sources, language, isOrdered);
}

/** Like `readRules`, but refuses a list of only exclusions, whose author expects everything else to pass. */
export function* readPassingRules(list: Iterable<string>, settings: ReadSettings): Iterable<Rule> {
  const { format, symbols, everything = [symbols[0]] } = settings.language;
  let hasOnlyExclusions: boolean | undefined;
  for (const rule of readRules(list, settings)) {
    hasOnlyExclusions = hasOnlyExclusions !== false && !rule.result;
    yield rule;
  }
  if (!hasOnlyExclusions || format) return;
  const missing = everything.map((rule) => JSON.stringify(rule)).join(" and ");
  throw new RangeError(
    `A list of only exclusions lets nothing pass; to let everything else pass, start it with ${missing}`,
  );
}

function adviceFor(text: string, isFile: boolean): string {
  if (isFile || /[\n\r]/.test(text.trim())) return "split it into lines";
  return /[&|]/.test(text)
    ? "for an expression, use compileExpression or compareRules"
    : "splitList turns a setting into a list";
}
