export { expectAgreement, expectOnlyParseErrors, faultOf, forAll } from "./assertions.js";
export { countVerified } from "./countVerified.js";
export { expectExactAnalysis } from "./expectExactAnalysis.js";
export { expectMapLikeLoop } from "./expectMapLikeLoop.js";
export { expectLadder, expectTotalOrder } from "./expectOrder.js";
export { slowDialect, slowText, slowTokens } from "./slowCapture.js";
export { allTexts, hardRules, nearMatch, realList, TRICKY, textOf } from "./texts.js";
export { inShell, XMATCH, xmatch } from "./xmatch.js";
