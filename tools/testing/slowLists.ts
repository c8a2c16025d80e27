/** The line that decides a candidate, and the result that it gives. An empty result does not pass. */
export interface Verdict {
  index: number;
  result: string;
}

/** Reads lines as a list. A line that is `undefined` has been deleted, so that the others keep their indices. */
export type SlowReader = (lines: (string | undefined)[]) => (text: string) => Verdict | undefined;

/** Lists of patterns, by trying every rule. */
export function slowList(
  matches: (pattern: string, text: string) => unknown,
  isOrdered: boolean,
): SlowReader {
  const known = new Map<string, boolean>();
  const fits = (line: string, text: string) => {
    const key = `${line} ${text}`;
    if (!known.has(key)) known.set(key, !!matches(line.replace(/^!/, ""), text));
    return known.get(key);
  };
  return (lines) => (text) => {
    const hits = lines.flatMap((line, index) =>
      line !== undefined && fits(line, text) ? { index, result: line.startsWith("!") ? "" : "passes" } : [],
    );
    return isOrdered ? hits.at(-1) : (hits.find((hit) => !hit.result) ?? hits[0]);
  };
}

/** A `.gitignore` of letters, `*`, `?`, `**` and `/`, decided folder by folder. */
export const slowGitignore: SlowReader = (lines) => {
  const rules = lines.flatMap((line, index) =>
    line
      ? { index, result: line.startsWith("!") ? "" : "passes", regExp: regExpOf(line.replace(/^!/, "")) }
      : [],
  );
  return (path) => {
    let verdict: Verdict | undefined;
    for (const level of levelsOf(path)) {
      verdict = rules.findLast(({ regExp }) => regExp.test(level));
      if (verdict?.result) break;
    }
    return verdict;
  };
};

/** A CODEOWNERS file with the same patterns. */
export const slowCodeowners: SlowReader = (lines) => {
  const rules = lines.flatMap((line, index) => {
    if (!line) return [];
    const [pattern, ...owners] = line.split(" ");
    const result = owners
      .map((owner) => owner.toLowerCase())
      .sort()
      .join();
    return { index, result, regExp: regExpOf(pattern), takesFolders: !pattern.endsWith("/*") };
  });
  return (path) =>
    rules.findLast(({ regExp, takesFolders }) =>
      (takesFolders ? levelsOf(path) : [path]).some((level) => regExp.test(level)),
    );
};

/** Each folder above `path` with its final slash, and then the path. */
function levelsOf(path: string): string[] {
  return [...path.matchAll(/\/(?=.)/g)].map(({ index }) => path.slice(0, index + 1)).concat(path);
}

function regExpOf(pattern: string): RegExp {
  const body = pattern.replace(/\/$/, "");
  const forms: Record<string, string> = { "**/": "(?:[^/]+/)*", "*": "[^/]*", "?": "[^/]" };
  const source = (body.includes("/") ? body.replace(/^\//, "") : `**/${body}`)
    .replace(/\*\*$/, "**/*")
    .replace(/\*\*\/|[*?]/g, (symbol) => forms[symbol]);
  return new RegExp(`^${source}(?<!/)${pattern.endsWith("/") ? "/" : "/?"}$`);
}
