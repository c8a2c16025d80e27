import { type PathList, queryOf } from "./PathList.js";
import type { Paths } from "./Paths.js";

const MAX_ALTERNATIVES = 64;

/** For each pattern that matches nothing in its list, the first guess at what was meant that matches a file. */
export function suggestionsFor(
  faults: readonly { pattern: string; list: PathList }[],
  paths: Paths,
): (string | undefined)[] {
  const guesses = faults.flatMap(({ pattern, list }, fault) => {
    const sign = pattern.startsWith("!") ? "!" : "";
    return guessesFor(pattern.slice(sign.length), list, paths, !sign)
      .map((guess) => ({ fault, list, text: sign + guess }))
      .filter(({ text }) => text !== pattern);
  });
  const matches = paths.firstMatches(guesses.map(({ text, list }) => queryOf(text, list)));

  const suggestions = faults.map((): string | undefined => undefined);
  guesses.forEach(({ fault, text }, i) => {
    if (matches[i] !== undefined) suggestions[fault] ??= text;
  });
  return suggestions;
}

function guessesFor(pattern: string, list: PathList, paths: Paths, isPositive: boolean): string[] {
  if (list.kind === "codeowners") {
    const anchored = pattern.replace(/^\.\//, "/");
    const root = anchored.startsWith("/") ? "/" : "";
    return [anchored, ...relocated(anchored.slice(root.length), list, paths).map((each) => root + each)];
  }

  const bare = pattern.replace(/^\.?\//, "");
  const submodule = bare.replace(/\/\*\*$/, "");
  const namesWorkflow =
    list.key === "paths" && isPositive && /^\.github\/workflows\/[^/*]+\.ya?ml$/.test(bare);
  return [
    bare,
    `${bare.replace(/\/$/, "")}/**`,
    ...(paths.submodules.has(submodule) ? [submodule] : []),
    ...(/^\*\.[^/]+$/.test(bare) ? [`**/${bare}`] : []),
    ...(list.kind === "workflow" ? withoutBraces(bare) : []),
    ...relocated(bare, list, paths),
    ...(namesWorkflow ? [escaped(list.file, list)] : []),
  ];
}

/** The first few alternatives of a glob's braces, which a workflow reads as text. */
function withoutBraces(pattern: string): string[] {
  const braces = /\{([^{}]*,[^{}]*)\}/;
  let alternatives = [pattern];
  for (let round = 0; round < MAX_ALTERNATIVES && alternatives.some((each) => braces.test(each)); round++) {
    alternatives = alternatives
      .flatMap(
        (each) =>
          braces
            .exec(each)?.[1]
            .split(",", MAX_ALTERNATIVES)
            .map((choice) => each.replace(braces, () => choice)) ?? each,
      )
      .slice(0, MAX_ALTERNATIVES);
  }
  return alternatives;
}

/** `pattern` with its first missing name replaced: by the only one of that name further down, or by its only near sibling. */
function relocated(pattern: string, list: PathList, { children }: Paths): string[] {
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
    const near = [...siblings]
      .filter((sibling) => differsByOne(name, sibling))
      .map((sibling) => parent + sibling);
    return [deeper, near]
      .filter((found) => found.length === 1)
      .map(([path]) => [escaped(path, list), ...segments.slice(i + 1)].join("/"));
  }
  return [];
}

/** Whether one inserted, deleted or replaced character turns one text into the other. */
function differsByOne(first: string, second: string): boolean {
  const [short, long] = [[...first], [...second]].sort((a, b) => a.length - b.length);
  if (long.length - short.length > 1) return false;
  const at = long.findIndex((character, i) => character !== short[i]);
  return long.slice(at + 1).join("") === short.slice(long.length === short.length ? at + 1 : at).join("");
}

/** The pattern that matches only `path` in `list`. */
function escaped(path: string, { kind }: PathList): string {
  const specials =
    kind === "workflow" ? /[[\]?*+\\]|^!/g : kind === "labeler" ? /[[\]?*{}()\\]|^!/g : /[[\]?*\\ ]/g;
  return path.replace(specials, "\\$&");
}
