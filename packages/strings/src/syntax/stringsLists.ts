import { TextTrie } from "../engine/index/TextTrie.js";
import type { AnalysisSyntax } from "../engine/rules/ListSyntax.js";
import { stringsLanguage } from "./stringsLanguage.js";

/** How `@x/strings` reads and indexes lists. */
export const stringsLists: AnalysisSyntax = { languageOf: stringsLanguage, Index: TextTrie };
