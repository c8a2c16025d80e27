// For the sibling packages only. A breaking change here still needs a major version.

export { stringsOf, stringsOfExpression } from "./classes/Strings.js";
export { compare } from "./engine/analysis/compare.js";
export { diff } from "./engine/analysis/diff.js";
export { lint } from "./engine/analysis/lint.js";
export { escapeText } from "./engine/expression/escapeText.js";
export { explainer } from "./engine/expression/explainer.js";
export { expressionMatcher } from "./engine/expression/expressionMatcher.js";
export { createPatternMap } from "./engine/index/createPatternMap.js";
export { SegmentTrie } from "./engine/index/SegmentTrie.js";
export { TextTrie } from "./engine/index/TextTrie.js";
export { placeRuns, type Run } from "./engine/match/placeRuns.js";
export type { RangeMatcher } from "./engine/match/SetRun.js";
export { textCapturer } from "./engine/match/textCapturer.js";
export { textMatcher } from "./engine/match/textMatcher.js";
export { ANY_CHARACTER, type CharSet } from "./engine/pattern/CharSet.js";
export { type CharRange, charSetOf } from "./engine/pattern/charSetOf.js";
export type { Language, Matcher, SegmentLanguage } from "./engine/pattern/Language.js";
export type { Pattern, Piece, SegmentPattern, TextPattern } from "./engine/pattern/Pattern.js";
export { patternOf } from "./engine/pattern/patternOf.js";
export type { Segmentation } from "./engine/pattern/Segmentation.js";
export { splitPattern, type Token } from "./engine/pattern/splitPattern.js";
export { textOf } from "./engine/pattern/textOf.js";
export type { InvalidLine, ListLanguage, ValidLine } from "./engine/rules/FileFormat.js";
export type { ListSyntax } from "./engine/rules/ListSyntax.js";
export { listDecider, listMatcher } from "./engine/rules/listMatcher.js";
export { listPruner } from "./engine/rules/listPruner.js";
export { alternativesMatcher } from "./engine/segments/alternativesMatcher.js";
export {
  type DialectSyntax,
  dialectLanguage,
  type ParserOptions,
} from "./engine/segments/dialectLanguage.js";
export { segmentCapturer } from "./engine/segments/segmentCapturer.js";
export { segmentMatcher } from "./engine/segments/segmentMatcher.js";
export type { Segment } from "./engine/segments/segmentRow.js";
export { readStringsOptions } from "./syntax/options.js";
export { parseStars } from "./syntax/parseStars.js";
export { stringsLists } from "./syntax/stringsLists.js";
