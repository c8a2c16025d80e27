import { alternativesMatcher } from "@x/strings/internal";
import type { DialectSyntax } from "../dialects/dialectLanguage.js";
import { admitPath, paths } from "../dialects/paths.js";
import { alternativesCounter } from "./alternativesCounter.js";
import { checkGlobExclusion, parseGlob } from "./parseGlob.js";

/** What `globstar` and `compileGlob` share. */
export const globSyntax: DialectSyntax = {
  symbols: ["**", "*", "?", "/"],
  segmentation: /* @__PURE__ */ paths(["first", "last"]),
  parse: parseGlob,
  admitOf: admitPath,
  newCounter: alternativesCounter,
  anyMatcher: alternativesMatcher,
  checkExclusion: checkGlobExclusion,
};
