// What the command shares with the playground. It needs no Node API, and it is not for users.
export { type ChangeRow, changesOf, findTooHard } from "./shared/changesOf.js";
export { applyEdits, type Edit } from "./shared/findings/Edit.js";
export { findingsOf } from "./shared/findings/findingsOf.js";
export type { LineFinding } from "./shared/findings/LineFinding.js";
export { FORMATS } from "./shared/formats/formats.js";
export {
  MAX_SHOWN,
  type RuleFile,
  type RuleLine,
  type SettingNames,
  type Warning,
} from "./shared/RuleFile.js";
export { lineBreakOf, readRuleFile } from "./shared/readRuleFile.js";
export { type Syntax, type SyntaxSettings, syntaxOf } from "./shared/Syntax.js";
export { SCHEMES } from "./shared/schemes.js";
export { whyInvalid } from "./shared/whyInvalid.js";
export { type SkipReason, whySkipped } from "./shared/whySkipped.js";
