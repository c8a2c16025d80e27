export { expectAgreement, expectOnlyParseErrors, faultOf, forAll } from "./assertions.js";
export { expectMapLikeLoop } from "./expectMapLikeLoop.js";
export { expectLadder, expectTotalOrder } from "./expectOrder.js";
export { slowText, slowTokens } from "./slowCapture.js";
export { allTexts, hardRules, nearMatch, realList, TRICKY, textOf } from "./texts.js";
export { XMATCH, xmatch } from "./xmatch.js";
