import {
  type AnalysisSyntax,
  FolderWalk,
  joinedSegments,
  type ListSyntax,
  SegmentTrie,
  withMatcher,
} from "@x/strings/internal";
import { tokenizedLanguage } from "./options.js";

/** How `@x/tokenized` reads and indexes lists. */
export const tokenizedLists: ListSyntax = {
  languageOf: (options, extra) => tokenizedLanguage(options, extra, true),
  Index: SegmentTrie,
  Walk: FolderWalk,
  join: joinedSegments,
};

/** The same with the matcher, which only the analysis needs. */
export const tokenizedAnalysis: AnalysisSyntax = {
  languageOf: (options, extra) => withMatcher(tokenizedLanguage(options, extra, true)),
  Index: SegmentTrie,
  Walk: FolderWalk,
};
