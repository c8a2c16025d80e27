import { type Finding, isNotice, messageOf } from "@x/review";
import { jsonLine } from "./jsonLine.js";
import { logSafe, reportLine } from "./logSafe.js";
import { ruleRecord } from "./ruleText.js";
import { visible } from "./visible.js";

/** One line of output for a finding. `more` adds to its JSON. */
export function formatFinding(finding: Finding, form: "text" | "json" | "github", more?: object): string {
  const { file, line, kind, pattern, suggestion, by, edits, change } = finding;
  const message = messageOf(finding);
  if (form === "text") return reportLine(file, line, message);
  if (form === "json") {
    const rules = change && { before: ruleRecord(change.before), after: ruleRecord(change.after) };
    return logSafe(
      jsonLine({
        file,
        line,
        pattern,
        kind,
        message,
        suggestion,
        by: by && ruleRecord(by),
        edits,
        ...change,
        ...rules,
        ...more,
      }),
    );
  }

  // GitHub shows only ten annotations of a type, so the log must also say where each one is.
  const properties = `file=${escaped(file, /[%\r\n:,]/g)},line=${line},title=xmatch ${kind}`;
  return `::${isNotice(finding) ? "notice" : "error"} ${properties}::${escaped(`${file}:${line}: ${message}`, /[%\r\n]/g)}\n`;
}

function escaped(text: string, specials: RegExp): string {
  return logSafe(visible(text.replace(specials, encodeURIComponent)));
}
