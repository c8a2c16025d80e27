import { compileGlob, compileList, globstar } from "@x/tokenized";
import picomatch from "picomatch";
import { type Compiler, matchCase } from "../compilers.js";
import { repositoryPaths } from "../repository.js";
import { type Case, OURS, type Suite } from "../Suite.js";

const LISTS: Record<string, string[]> = {
  "three globs and three exclusions": [
    "src/**/*.{ts,tsx}",
    "lib/**/*.js",
    "packages/*/src/**/*.ts",
    "!**/*.test.ts",
    "!**/__tests__/**",
    "!**/*.d.ts",
  ],
  "Vitest's defaults": ["**/*.{test,spec}.?(c|m)[jt]s?(x)", "!**/node_modules/**", "!**/.git/**"],
  "Workbox's defaults": ["**/*.{js,wasm,css,html}", "!**/node_modules/**/*"],
};

const EXTENDED_GLOBS = [
  "**/*.+(js|jsx|ts|tsx)",
  "**/?(*.)+(spec|test).[jt]s?(x)",
  "src/**/!(*.d).ts",
  "**/!(*.test|*.spec).@(js|ts)",
  "packages/pkg+([0-9])/**/*.json",
];

/** A few globs and their exclusions, as a tool's `include` and `exclude` have them. */
export function shortListSuite(): Suite {
  const cases = listCases((globs) => compileList(globs, globstar));
  return { title: "Short lists of globs, with compileList", target: 3, cases };
}

/** The same lists, with the function that is made for them. */
export function compileGlobSuite(): Suite {
  return { title: "Short lists of globs, with compileGlob", target: 6, cases: listCases(compileGlob) };
}

/** Globs with repeats and negated groups. */
export function extendedGlobSuite(): Suite {
  const compilers: Record<string, Compiler> = {
    [OURS]: compileGlob,
    picomatch: (glob) => picomatch(glob, { dot: true }),
  };
  const paths = repositoryPaths(4000);
  const cases = EXTENDED_GLOBS.map((glob) => matchCase(glob, [glob], paths, compilers));
  return { title: "Extended globs", target: 1.5, cases };
}

function listCases(compile: (globs: string[]) => (path: string) => boolean): Case[] {
  const paths = repositoryPaths(4000);
  return Object.entries(LISTS).map(([name, globs]) => {
    const passing = globs.filter((glob) => !glob.startsWith("!"));
    const ignore = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
    return matchCase(name, [name], paths, {
      [OURS]: () => compile(globs),
      picomatch: () => picomatch(passing, { dot: true, ignore }),
    });
  });
}
