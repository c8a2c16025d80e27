import type { FileText } from "../rules/FileText.js";

/** A file's text, or why it is not read. */
export type Content = FileText | string;

/** The files of a repository at one time. */
export interface Tree {
  /** From the root, each once. A submodule is among them. */
  readonly files: readonly string[];
  readonly submodules: ReadonlySet<string>;
  /** The content of each of `paths` that exists. A work tree also has files that git ignores. */
  read(paths: readonly string[]): (Content | undefined)[];
}

/** What a clone has beside its files. Each member may run git, so it is asked only when its answer is needed. */
export interface Checkout {
  /** git's setting `core.ignoreCase`. */
  ignoresCase(): boolean;
  /** The ignore files that lie outside the work tree, the weakest first. */
  outerIgnoreFiles(): { file: string; content: Content }[];
  /** The files on disk that git ignores. Those in an ignored folder are listed only if `enters` accepts it. */
  ignoredFiles(enters: (folder: string) => boolean): string[];
}

/** A commit, or a change that has none yet, which removed files. */
export interface Removal {
  readonly commit?: string | undefined;
  readonly files: readonly string[];
  /** The new paths of those that it moved, by their old ones. */
  newPaths(): ReadonlyMap<string, string>;
}

/** What happened to a repository's files. */
export interface History {
  /** The changes that are under review or not yet committed, the latest first. */
  pending(): Removal[];
  /** The recent commits that removed something at or below one of `paths`, the latest first. The root is the empty text. */
  commits(paths: readonly string[]): Removal[];
}
