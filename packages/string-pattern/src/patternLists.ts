import { type ListSyntax, TextTrie } from "@x/strings/internal";
import { patternLanguage } from "./patternLanguage.js";

/** How `@x/string-pattern` reads and indexes lists. */
export const patternLists: ListSyntax = { languageOf: patternLanguage, Index: TextTrie };
