import type { Paths } from "./Paths.js";

/** The usual corrections of a pattern that is matched against whole paths of files, and then `relocated`. */
export function pathGuesses(pattern: string, paths: Paths, escapePath: (path: string) => string): string[] {
  const bare = pattern.replace(/^\.?\//, "");
  const submodule = bare.replace(/\/\*\*$/, "");
  return [
    bare,
    `${bare.replace(/\/$/, "")}/**`,
    ...(paths.submodules.has(submodule) ? [submodule] : []),
    ...(/^\*\.[^/]+$/.test(bare) ? [`**/${bare}`] : []),
    ...relocated(bare, paths, escapePath),
  ];
}

/**
 * `pattern` with its first missing name replaced: by the same in another letter case, by the only one of that name
 * further down, or by its only near sibling.
 */
export function relocated(
  pattern: string,
  { children }: Paths,
  escapePath: (path: string) => string,
): string[] {
  const segments = pattern.split("/");
  let parent = "";
  for (const [i, segment] of segments.entries()) {
    if (!segment || /[*?[{]/.test(segment.replace(/\\./gs, ""))) break;
    const name = segment.replace(/\\(.)/gs, "$1");
    const siblings = children.get(parent) ?? new Set<string>();
    if (siblings.has(name)) {
      parent += `${name}/`;
      continue;
    }

    const deeper: string[] = [];
    for (const [folder, names] of children)
      if (names.has(name) && folder.startsWith(parent)) deeper.push(folder + name);
    const beside = (fits: (sibling: string) => boolean) =>
      [...siblings].filter(fits).map((sibling) => parent + sibling);
    return [
      beside((sibling) => sibling.toLowerCase() === name.toLowerCase()),
      deeper,
      beside((sibling) => isMisspelling(name, sibling)),
    ]
      .filter((found) => found.length === 1)
      .map(([path]) => [escapePath(path), ...segments.slice(i + 1)].join("/"));
  }
  return [];
}

/** Whether one inserted, deleted or replaced character turns one name into the other. `v0` and `v1` are two names. */
function isMisspelling(first: string, second: string): boolean {
  const [short, long] = [[...first], [...second]].sort((a, b) => a.length - b.length);
  if (long.length - short.length > 1) return false;
  const at = long.findIndex((character, i) => character !== short[i]);
  const isReplaced = long.length === short.length;
  if (/^\d+$/.test(long[at] + (isReplaced ? short[at] : ""))) return false;
  return long.slice(at + 1).join("") === short.slice(isReplaced ? at + 1 : at).join("");
}
