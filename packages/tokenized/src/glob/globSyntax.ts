import { alternativesMatcher, type SegmentPattern } from "@x/strings/internal";
import type { DialectSyntax } from "../dialects/dialectLanguage.js";
import { admitPath, paths } from "../dialects/paths.js";
import { absolutePathGuard } from "./absolutePathGuard.js";
import { alternativesCounter } from "./alternativesCounter.js";
import { checkGlobExclusion, parseGlob } from "./parseGlob.js";

/** What `globstar` and `compileGlob` share. */
export const globSyntax: DialectSyntax = {
  symbols: ["**", "*", "?", "/"],
  segmentation: /* @__PURE__ */ paths(["first", "last"]),
  parse: parseGlob,
  extrasOf: (options, language) => ({
    admit: admitPath(options),
    newCounter: alternativesCounter,
    anyMatcher: (patterns: readonly SegmentPattern[]) => alternativesMatcher(patterns, language),
    checkExclusion: (rule) => checkGlobExclusion(rule, options),
    newGuard: () => absolutePathGuard(options),
  }),
};
