// For the sibling packages only. A break here needs a major version all the same.

// The verbs, each for any `Language`.
export { splitMaxSteps } from "./analysis/Budget.js";
export { compare } from "./analysis/compare.js";
export { lint } from "./analysis/lint.js";
// The classes.
export { type Chain, partsOf } from "./classes/Chain.js";
export { type RangeTest, stringsOf, stringsOfExpression, stringsOfTest } from "./classes/Strings.js";
export { createPatternMap } from "./map/createPatternMap.js";
export { RuleIndex } from "./map/RuleIndex.js";
// The matcher places a `Row` of `Run`s.
export { literalRow } from "./match/literalRow.js";
export { literalTest } from "./match/literalTest.js";
export { placeRuns, type Row, type Run } from "./match/placeRuns.js";
export { rowOf } from "./match/rowOf.js";
export { literalsOf, textRow, textTest } from "./match/textRow.js";
// A syntax parses text to a `Pattern`, and is handed to the verbs as a `Language` and a `Layout`.
export { differs } from "./pattern/caseOf.js";
export type { Language, Predicate } from "./pattern/Language.js";
export { type Cut, type Layout, TEXT, textSteps } from "./pattern/Layout.js";
export type { Pattern, Piece, Text, Tokens } from "./pattern/Pattern.js";
export { patternOf, withGaps } from "./pattern/patternOf.js";
export { MAX_PATTERN_LENGTH, type Part, splitPattern } from "./pattern/splitPattern.js";
export { DELIMITER, STAR, TOKENS } from "./pattern/steps.js";
export { textOf } from "./pattern/textOf.js";
export { readStringsOptions } from "./syntax/options.js";
export { parseStars } from "./syntax/parseStars.js";
export { type Capturer, type Captures, capture, textCapturer, textCaptures } from "./verbs/capturer.js";
export { escapeText } from "./verbs/escapeText.js";
export { explainer } from "./verbs/explainer.js";
export { expressionTest } from "./verbs/expressionTest.js";
export { listTest } from "./verbs/listTest.js";
export { patternTest } from "./verbs/patternTest.js";
