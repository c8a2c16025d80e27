import { expect, test } from "vitest";
import { formatOfFile } from "./formatOfFile.js";

test.each([
  ["Node.GitIgnore", "gitignore"],
  [".git/info/exclude", "gitignore"],
  [".config/git/ignore", "gitignore"],
  [".gitignore_global", "gitignore"],
  [".gitignore.template", "gitignore"],
  [".eslintignore", "gitignore"],
  ["api.Dockerfile.dockerignore", "dockerignore"],
  [".dockerignore.prod", "dockerignore"],
  ["gitignore.dockerignore", "dockerignore"],
  ["docs/CODEOWNERS.new", "codeowners"],
  [".gitattributes", "refused"],
  ["codeowners.json", "refused"],
  [".github/workflows/gitignore.yml", "refused"],
  [".helmignore", "refused"],
  ["ignore", undefined],
  ["gitignore/rules.txt", undefined],
  ["CODEOWNERS.d/rules.txt", undefined],
])("%s is %s", (file, name) => {
  const found = formatOfFile(`/repo/${file}`);
  expect(found?.whyRefused ? "refused" : found?.format.name).toBe(name);
});
