// What the command shares with the playground. It needs no Node API, and it is not for users.

export { type ChangeRow, changesOf, findTooHard } from "./shared/changesOf.js";
export { type DeadLine, deadLinesOf } from "./shared/deadLinesOf.js";
export { type RuleFile, type RuleLine, readRuleFile } from "./shared/RuleFile.js";
export type { SettingNames, Warning } from "./shared/ruleWarnings.js";
export { type Syntax, type SyntaxSettings, syntaxOf } from "./shared/Syntax.js";
export { SCHEMES } from "./shared/schemes.js";
export { whyInvalid } from "./shared/whyInvalid.js";
export { type SkipReason, whySkipped } from "./shared/whySkipped.js";
