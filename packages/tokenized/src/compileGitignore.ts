import { check, checkBoolean, readOptions } from "@x/expression/internal";
import { admitting, FolderWalk, type IndexClass, RuleList, SegmentTrie } from "@x/strings/internal";
import { gitignoreLanguage } from "./files/gitignore.js";
import type { PathOptions } from "./syntax/options.js";

/**
 * Compiles the whole text of a `.gitignore` into a function that says whether git ignores a path. Paths start at the
 * file's folder, and a folder is written with a final `/`. It answers as `compileList` does with `gitignore`, in a
 * smaller bundle.
 *
 * The function throws a `RangeError` for a path that is absolute or not resolved.
 *
 * @example
 * ["dist/app.js", "a.log", "keep.log"].filter(compileGitignore("dist/\n*.log\n!keep.log")); // ["dist/app.js", "a.log"]
 */
export function compileGitignore(text: string, options?: PathOptions): (path: unknown) => boolean {
  check(typeof text === "string", "text", "the whole file as a string; for its lines, use compileList");
  const language = gitignoreLanguage(
    readOptions(options, { ignoreCase: checkBoolean, windows: checkBoolean }),
  );
  const rules = language.format.readLines(text.split("\n"));
  const list = new RuleList(rules, {
    language,
    Index: SegmentTrie as IndexClass<never> as IndexClass,
    Walk: FolderWalk,
  });
  return admitting(language, (path) => !!list.decide(path)?.result);
}
