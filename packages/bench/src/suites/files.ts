import {
  codeowners,
  compileDecision,
  compileGitignore,
  compileList,
  gitignore,
  lintRules,
} from "@x/tokenized";
import ignore from "ignore";
import { codeownersLines, gitignoreLines, repositoryPaths } from "../repository.js";
import { type Case, OURS, type Suite } from "../Suite.js";

/** Reading a `.gitignore` and matching every path of a repository once, in the order in which git lists them. */
export function gitignoreSuite(isFromText: boolean): Suite {
  const read = (lines: string[]) =>
    isFromText ? compileGitignore(lines.join("\n")) : compileList(lines, gitignore);
  const paths = repositoryPaths(4000).sort();
  const cases = [0, 15, 59].map(gitignoreLines).map(
    (lines): Case => ({
      name: `${lines.length} lines`,
      operations: paths.length,
      contenders: {
        [OURS]: () => () => paths.map(read(lines)),
        ignore: () => () => withIgnore(lines, paths),
      },
    }),
  );
  return {
    title: `Read a .gitignore with ${isFromText ? "compileGitignore" : "compileList"} and match 4,000 paths`,
    target: 5,
    cases,
  };
}

/** Reading a CODEOWNERS file and finding the deciding line for every path. */
export function codeownersSuite(): Suite {
  const paths = repositoryPaths(4000).sort();
  const cases = [10, 59, 160].map(codeownersLines).map(
    (lines): Case => ({
      name: `${lines.length} lines`,
      operations: paths.length,
      contenders: {
        [OURS]: () => () => {
          const decide = compileDecision(lines, codeowners);
          return paths.map((path) => decide(path)?.index);
        },
        RegExp: () => () => {
          const regExps = lines.map(ownerRegExp);
          return paths.map((path) => {
            let i = regExps.length - 1;
            while (i >= 0 && !regExps[i].test(path)) i--;
            return i;
          });
        },
      },
    }),
  );
  return { title: "Read a CODEOWNERS file and match 4,000 paths", target: 4, cases };
}

/** Linting a whole file, beside what `ignore` needs to match 10,000 paths with the same patterns. */
export function fileLintSuite(): Suite {
  const paths = repositoryPaths(10_000).sort();
  const files = [
    { name: ".gitignore", dialect: gitignore, lines: [...gitignoreLines(59), "error.log", "!/dist/keep.js"] },
    { name: "CODEOWNERS", dialect: codeowners, lines: [...codeownersLines(59), "/packages/pkg1/ @org/new"] },
  ];
  const cases = files.map(({ name, dialect, lines }): Case => {
    const patterns = lines.map((line) => line.split(" @")[0]);
    return {
      name: `${name}, ${lines.length} lines`,
      operations: 1,
      contenders: {
        [OURS]: () => () => lintRules(lines, dialect).length > 0,
        ignore: () => () => withIgnore(patterns, paths).includes(true),
      },
    };
  });
  return { title: "Lint a file, beside matching 10,000 paths", target: 1, cases };
}

/** A new instance each time, since `ignore` remembers its answers. */
function withIgnore(lines: string[], paths: string[]): boolean[] {
  const rules = ignore({ ignorecase: false }).add(lines);
  return paths.map((path) => rules.ignores(path));
}

/** The RegExp for a line of `codeownersLines`. */
function ownerRegExp(line: string): RegExp {
  const [pattern] = line.split(" ");
  const forms: Record<string, string> = { "**/": "(?:[^/]+/)*", "*": "[^/]*", ".": "\\." };
  const body = pattern.replace(/^\//, "").replace(/\*\*\/|[*.]/g, (symbol) => forms[symbol]);
  return new RegExp(
    `${pattern.startsWith("/") ? "^" : "(?:^|/)"}${body}${pattern.endsWith("/") ? "" : "(?:/|$)"}`,
  );
}
