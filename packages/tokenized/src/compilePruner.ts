import type { ListOptions } from "@x/strings";
import { listPruner, SegmentTrie } from "@x/strings/internal";
import { type TokenizedOptions, tokenizedLanguage } from "./syntax/options.js";

/**
 * Compiles a list, as `compileList` does, into a function that says whether a walk can skip a folder. If it returns
 * true, nothing below the folder passes. It returns false for the root and for an invalid folder.
 *
 * @throws {ParseError} if a rule is invalid.
 * @throws {RangeError} if the list has only exclusions.
 * @example
 * ["src", "src/gen", "docs"].filter(compilePruner(["src/**", "!src/gen/**"], globstar)); // ["src/gen", "docs"]
 */
export function compilePruner(
  rules: Iterable<string>,
  options: TokenizedOptions & ListOptions,
): (folder: unknown) => boolean {
  // Unlike `tokenizedLists`, this syntax refuses the dialects that read whole files.
  return listPruner(rules, options, { languageOf: tokenizedLanguage, Index: SegmentTrie });
}
