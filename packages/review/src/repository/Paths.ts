import { type Entry, literalOf, type SegmentPattern, SegmentTrie } from "@x/strings/internal";

/** Asks for a path that one of some alternatives matches. */
export interface Query {
  readonly alternatives: readonly SegmentPattern[];
  /** Whether a submodule also counts as a folder with a file in it. */
  readonly entersSubmodules: boolean;
}

/** The paths of a repository, and what the checks ask about them. */
export class Paths {
  readonly files: readonly string[];
  readonly submodules: ReadonlySet<string>;
  #all: Set<string> | undefined;
  #children: Map<string, Set<string>> | undefined;

  constructor(files: readonly string[], submodules: ReadonlySet<string> = new Set()) {
    this.files = files;
    this.submodules = submodules;
  }

  has(file: string): boolean {
    this.#all ??= new Set(this.files);
    return this.#all.has(file);
  }

  /** Whether a file lies below `folder`, which ends in `/` or is the root. */
  hasFolder(folder: string): boolean {
    return folder ? this.children.has(folder) : this.files.length > 0;
  }

  /** For each query, the first path that it matches. One index holds them all, and a query leaves it at its first hit. */
  firstMatches(queries: readonly Query[]): (string | undefined)[] {
    const { index, entries } = indexOf(queries);
    const found = queries.map((): string | undefined => undefined);
    let left = entries.filter((each) => each.length).length;

    const lookUp = (path: string, isInSubmodule: boolean) => {
      for (const i of index.find(path)) {
        if (found[i] !== undefined || (isInSubmodule && !queries[i].entersSubmodules)) continue;
        found[i] = path;
        left--;
        for (const entry of entries[i]) index.delete(entry);
      }
    };
    for (let i = 0; i < this.files.length && left > 0; i++) lookUp(this.files[i], false);
    for (const submodule of this.submodules) lookUp(`${submodule}/x`, true);
    return found;
  }

  /** For each query, all files that it matches. */
  allMatches(queries: readonly Query[]): string[][] {
    const { index } = indexOf(queries);
    const found = queries.map((): string[] => []);
    for (const file of this.files) for (const i of new Set(index.find(file))) found[i].push(file);
    return found;
  }

  /** For each folder, the names in it. A folder is written with a final `/`, and the root is the empty text. */
  get children(): ReadonlyMap<string, ReadonlySet<string>> {
    if (!this.#children) {
      this.#children = new Map();
      for (const file of this.files) {
        // Upwards, until a folder is already known.
        for (let path = file, isNew = true; isNew && path; ) {
          const folder = folderOf(path);
          const names = this.#children.get(folder) ?? new Set();
          isNew = !names.size;
          this.#children.set(folder, names.add(path.slice(folder.length)));
          path = folder.slice(0, -1);
        }
      }
    }
    return this.#children;
  }
}

function indexOf(queries: readonly Query[]): { index: SegmentTrie<number>; entries: Entry<number>[][] } {
  const index = new SegmentTrie<number>({ segmentation: { delimiter: "/", emptySegments: [] } });
  return { index, entries: queries.map((query, i) => query.alternatives.map((each) => index.add(each, i))) };
}

/** The folder that `path` lies in, with its final `/`. For the root, that is the empty text. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** The literal segments that every match of `alternatives` starts with. */
export function leadOf(alternatives: readonly SegmentPattern[]): string[] {
  const [first = [], ...others] = alternatives.map(({ runs }) => runs[0].map(literalOf));
  const end = first.findIndex((name, i) => !name || others.some((other) => other[i] !== name));
  return first.slice(0, end < 0 ? undefined : end) as string[];
}
