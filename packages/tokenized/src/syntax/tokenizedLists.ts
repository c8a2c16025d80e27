import { type ListSyntax, SegmentTrie } from "@x/strings/internal";
import { tokenizedLanguage } from "./options.js";

/** How `@x/tokenized` reads and indexes lists. */
export const tokenizedLists: ListSyntax = {
  languageOf: (options, extra) => tokenizedLanguage(options, extra, true),
  Index: SegmentTrie,
};
