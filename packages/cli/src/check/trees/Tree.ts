/** The files of a repository at one time. */
export interface Tree {
  /** From the root, each once. A submodule is among them. */
  readonly files: readonly string[];
  readonly submodules: ReadonlySet<string>;
  /** For each of `paths`, its bytes or why they are not read. */
  read(paths: readonly string[]): Promise<(Buffer | string)[]>;
}

/** The modes that git gives to what is not a plain file. */
export const MODES = { submodule: "160000", link: "120000" } as const;

/** The reasons for not reading a file that both kinds of tree have. */
export const WHY_NOT_READ = {
  link: "it is a symbolic link, which is never followed",
  large: "it is over the limit of 64 MiB",
} as const;
