// For the sibling packages only. A breaking change here still needs a major version.

export { stringsOf, stringsOfExpression } from "./classes/Strings.js";
export { changesOtherFiles } from "./engine/analysis/changesOtherFiles.js";
export { compare } from "./engine/analysis/compare.js";
export { diff } from "./engine/analysis/diff.js";
export type { Evidence } from "./engine/analysis/Finding.js";
export { lint } from "./engine/analysis/lint.js";
export { escapeText } from "./engine/expression/escapeText.js";
export { explainer } from "./engine/expression/explainer.js";
export { expressionMatcher } from "./engine/expression/expressionMatcher.js";
export { createPatternMap } from "./engine/index/createPatternMap.js";
export type { Entry } from "./engine/index/Entry.js";
export { FolderWalk } from "./engine/index/FolderWalk.js";
export { matchesAlong } from "./engine/index/matchesAlong.js";
export type { IndexClass } from "./engine/index/PatternIndex.js";
export { SegmentTrie } from "./engine/index/SegmentTrie.js";
export { TextTrie } from "./engine/index/TextTrie.js";
export { automatonMatcher, type Group, type Item } from "./engine/match/automatonMatcher.js";
export { placeRuns, type Run } from "./engine/match/placeRuns.js";
export { textCapturer } from "./engine/match/textCapturer.js";
export { textMatcher } from "./engine/match/textMatcher.js";
export { ANY_CHARACTER, type CharSet } from "./engine/pattern/CharSet.js";
export { type CharRange, charSetOf } from "./engine/pattern/charSetOf.js";
export {
  admitting,
  compileIn,
  type Matcher,
  type SegmentLanguage,
  type TextLanguage,
} from "./engine/pattern/Language.js";
export {
  literalOf,
  type Pattern,
  type Piece,
  piecesOf,
  type RangeMatcher,
  type Segment,
  type SegmentPattern,
  type TextPattern,
} from "./engine/pattern/Pattern.js";
export { patternOf } from "./engine/pattern/patternOf.js";
export { type Segmentation, withoutPrefix } from "./engine/pattern/Segmentation.js";
export { splitPattern, type Token } from "./engine/pattern/splitPattern.js";
export { textOf } from "./engine/pattern/textOf.js";
export type { FileFormat, InvalidLine, InvalidLineListener, ValidLine } from "./engine/rules/FileFormat.js";
export type { AnalysisSyntax, ListGuard, ListLanguage, ListSyntax } from "./engine/rules/ListSyntax.js";
export { listDecider, listMatcher } from "./engine/rules/listMatcher.js";
export { listPruner } from "./engine/rules/listPruner.js";
export { type Decider, PASSES, type Rule } from "./engine/rules/Rule.js";
export { RuleList } from "./engine/rules/RuleList.js";
export { readPassingRules } from "./engine/rules/readRules.js";
export { shortListMatcher } from "./engine/rules/shortListMatcher.js";
export { trimRule } from "./engine/rules/trimRule.js";
export { alternativesMatcher } from "./engine/segments/alternativesMatcher.js";
export { joinedSegments } from "./engine/segments/joinedSegments.js";
export { segmentCapturer } from "./engine/segments/segmentCapturer.js";
export { segmentMatcher } from "./engine/segments/segmentMatcher.js";
export { validatorOf } from "./engine/segments/validatorOf.js";
export { withMatcher } from "./engine/segments/withMatcher.js";
export { readStringsOptions } from "./syntax/options.js";
export { parseStars } from "./syntax/parseStars.js";
export { stringsLists } from "./syntax/stringsLists.js";
