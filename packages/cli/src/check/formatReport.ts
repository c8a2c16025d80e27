import { jsonLine } from "../output/jsonLine.js";
import { logSafe, reportLine } from "../output/logSafe.js";
import { ruleRecord } from "../output/ruleText.js";
import { visible } from "../output/visible.js";
import { isNotice, type Report } from "./Report.js";

/** One line of output for `report`. */
export function formatReport(report: Report, form: "text" | "json" | "github"): string {
  const { file, line, kind, pattern, message, suggestion, by, edits, change } = report;
  if (form === "text") return reportLine(file, line, message);
  if (form === "json") {
    const rules = change && { before: ruleRecord(change.before), after: ruleRecord(change.after) };
    return logSafe(
      jsonLine({
        file,
        line,
        kind,
        pattern,
        message,
        suggestion,
        by: by && ruleRecord(by),
        edits,
        ...change,
        ...rules,
      }),
    );
  }

  // GitHub shows only ten annotations of a type, so the log must also say where each one is.
  const properties = `file=${escaped(file, /[%\r\n:,]/g)},line=${line},title=xmatch ${kind}`;
  return `::${isNotice(report) ? "notice" : "error"} ${properties}::${escaped(`${file}:${line}: ${message}`, /[%\r\n]/g)}\n`;
}

function escaped(text: string, specials: RegExp): string {
  return logSafe(visible(text.replace(specials, encodeURIComponent)));
}
