import { type AnalysisSyntax, TextTrie } from "@x/strings/internal";
import { patternLanguage } from "./patternLanguage.js";

/** How `@x/string-pattern` reads and indexes lists. */
export const patternLists: AnalysisSyntax = { languageOf: patternLanguage, Index: TextTrie };
