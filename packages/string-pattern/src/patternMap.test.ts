import { test } from "vitest";
import { expectMapLikeLoop, slowText, textOf } from "../../../tools/testing/index.js";
import { patternMap } from "./index.js";

test.each([{}, { ignoreCase: true }, { multiCharWildcardMatchesEmptyString: false }])(
  "it answers like a loop after any updates, given %j",
  (more) => {
    const options = { singleCharWildcard: "?", digitWildcard: "#", ...more };
    const matches = (pattern, text) => slowText(pattern, text, options);
    expectMapLikeLoop(() => patternMap([], options), textOf("aß1*?#", 4), textOf("aAßẞ1🦊", 4), matches);
  },
);
