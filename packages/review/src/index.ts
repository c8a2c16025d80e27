// What the command and the playground share. It needs no Node API, and it is not published.
export { checkRepository } from "./check/checkRepository.js";
export { CHECK_KINDS } from "./check/findingsInSurvey.js";
export { distinct } from "./distinct.js";
export type { LintSettings } from "./findings/deadLinesOf.js";
export { applyEdits, deleting } from "./findings/Edit.js";
export { type Cited, type Finding, isNotice, placeOf } from "./findings/Finding.js";
export { findingsOf } from "./findings/findingsOf.js";
export { explanationOf, messageOf } from "./findings/messageOf.js";
export { type Fix, withoutDeadLines } from "./findings/withoutDeadLines.js";
export { formatOfFile } from "./formatOfFile.js";
export type { ChangedFile } from "./repository/Question.js";
export { Repository } from "./repository/Repository.js";
export type { Checkout, Content, History, Removal, Tree } from "./repository/Tree.js";
export { type ChangeRow, changesOf, findTooHard, type ListPair, pairsOf, rowOf } from "./rules/changesOf.js";
export { damagedRules, type FileText } from "./rules/FileText.js";
export { foreignWildcard } from "./rules/lineFaults.js";
export { fileDecider } from "./rules/passingList.js";
export {
  type FileList,
  grouped,
  MAX_SHOWN,
  type RuleError,
  type RuleFile,
  type RuleLine,
  type SettingNames,
} from "./rules/RuleFile.js";
export { lineBreakOf, readRuleFile } from "./rules/readRuleFile.js";
export { DIALECTS, type Syntax, syntaxOf } from "./rules/Syntax.js";
export { whyInvalid } from "./rules/whyInvalid.js";
export { FORMATS, TOOLS } from "./tools/index.js";
export { unlessInvalid } from "./unlessInvalid.js";
export { SCHEMES } from "./versions/schemes.js";
export { type SkipReason, whySkipped } from "./versions/whySkipped.js";
export { describeVerdicts } from "./why/describeVerdicts.js";
export { type Subject, subjectOf, type Verdict, verdictsOn } from "./why/verdictsOn.js";
export { counted, listOf } from "./words.js";
