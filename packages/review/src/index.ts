// What the command and the playground share. It needs no Node API, and it is not published.
export { checkedDeletion } from "./findings/checkedDeletion.js";
export { applyEdits, deleting, type Edit } from "./findings/Edit.js";
export { cite, withoutOwners } from "./findings/explain.js";
export { type FileFindings, findingsOf, type LintSettings } from "./findings/findingsOf.js";
export type { LineFinding } from "./findings/LineFinding.js";
export { unlessTooHard } from "./findings/unlessTooHard.js";
export type { Entry, FileName, Format, Unreadable } from "./formats/Format.js";
export { FORMATS } from "./formats/formats.js";
export { eventsOf, repeated, type WorkflowFilter, workflowFilters } from "./formats/workflowFilters.js";
export { YamlFile } from "./formats/YamlFile.js";
export { type ChangeRow, changesOf, checkComparable, findTooHard, rowOf } from "./rules/changesOf.js";
export { fileOfEntries } from "./rules/fileOfEntries.js";
export { foreignWildcard } from "./rules/lineFaults.js";
export {
  grouped,
  MAX_SHOWN,
  type Oddity,
  type RuleError,
  type RuleFile,
  type RuleLine,
  type SettingNames,
  type Warning,
} from "./rules/RuleFile.js";
export { lineBreakOf, readRuleFile } from "./rules/readRuleFile.js";
export { DIALECTS, type Syntax, type SyntaxSettings, syntaxOf } from "./rules/Syntax.js";
export { whyInvalid } from "./rules/whyInvalid.js";
export { SCHEMES } from "./versions/schemes.js";
export { type SkipReason, whySkipped } from "./versions/whySkipped.js";
export { counted, listOf } from "./words.js";
