// For the sibling packages only. A break here needs a major version all the same.
export { escapeText } from "./escapeText.js";
export { createPatternMap } from "./map/createPatternMap.js";
export { captureSegments } from "./match/captureSegments.js";
export { compileSegments, type Predicate } from "./match/compileSegments.js";
export { locateRuns } from "./match/locateRuns.js";
export { placeRuns, type Row, type Run } from "./match/placeRuns.js";
export { type Chain, rowOf, type Step, stepsOf } from "./match/rowOf.js";
export { type Segment, segmentOf, textRun } from "./match/textRun.js";
export { ANY_CHARACTER, FILLER, type Wildcard } from "./match/WildcardRun.js";
export { readStringsOptions } from "./options.js";
export { parseLiterals } from "./parseLiterals.js";
export { compilePatternExpression, parsePatternExpression, type Syntax } from "./patternExpression.js";
export { type RangeTest, stringsOf, stringsOfTerm } from "./Strings.js";
export { MAX_PATTERN_LENGTH, splitPattern } from "./splitPattern.js";
