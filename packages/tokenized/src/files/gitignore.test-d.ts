import { expectTypeOf, test } from "vitest";
import {
  codeowners,
  compile,
  compileDecision,
  compileList,
  compilePruner,
  gitignore,
  globstar,
  patternMap,
} from "../index.js";

test("only the functions on lists take the dialects for files", () => {
  expectTypeOf(compileList([], { ...gitignore, ignoreCase: true })).returns.toEqualTypeOf<boolean>();
  expectTypeOf(compileDecision([], codeowners)("a")?.owners).toEqualTypeOf<string[] | undefined>();
  compileList([], { ...globstar, ordered: true });
  // @ts-expect-error
  compile("a", gitignore);
  // @ts-expect-error
  patternMap([], { ...codeowners, ignoreCase: true });
  // @ts-expect-error
  compilePruner([], gitignore);
  // @ts-expect-error
  compileList([], { ...gitignore, ordered: false });
});
