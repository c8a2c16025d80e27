import { expect, test } from "vitest";
import { job, messagesFor, whyFor } from "../repository.test-setup.js";

const step = (input, ...lines) =>
  job(
    "- uses: dorny/paths-filter@v4",
    "  with:",
    `    ${input || "id: a"}`,
    "    filters: |",
    ...lines.map((line) => `      ${line}`),
  );
const inFile = (...lines) => ({
  ...job("- uses: dorny/paths-filter@v3", "  with: { filters: ./ci/filters.yml }"),
  "ci/filters.yml": lines,
});

test.each([
  [
    "stale globs",
    step("", "a:", "  - '!lost/**'", "  - test/**", "b: ./src/**", "c:", "  - added: news/*.md"),
  ],
  ["an exclusion that takes every other file", step("", "a: [src/**, '!src/db/**', '!docs/**']")],
  ["the same under every", step("predicate-quantifier: every", "a: [src/**, '!src/db/**']")],
  ["computed filters", step("", `a: $\{{ inputs.path }}`)],
  ["an unquoted star", step("", "a:", "  - *.md")],
  ["a file of filters", inFile("a: &a [gone/**, '{']", "b: [*a, &b [*b]]")],
  ["a missing file", { ...inFile(), "ci/filters.yml": null }],
  ["a changed filter", inFile("a: src/*", "c: '**'"), { before: inFile("a: src/**", "b: '**'") }],
])("%s", (_, files, settings) => {
  expect(messagesFor(files, settings)).toMatchSnapshot();
});

test.each([
  ["some", "[src/**, '!src/db/**']", "docs/a", true],
  ["every", "[src/**, '!src/db/**']", "docs/a", false],
  ["every", "[src/**, docs/**]", "src/a", false],
  ["some-with-excludes", "['!src/db/**', src/**, docs/**]", "src/a", true],
  ["some-with-excludes", "['!src/db/**', src/**, docs/**]", "src/db/a", false],
  ["some", "'!(docs)/**'", "src/a", true],
  ["some", "'!(docs)/**'", "a", true],
  ["some", "'!(docs)/**'", "docs/a", false],
  ["some", "[{ added|deleted: src/** }]", "src/a", false],
  ["some", "[{ added|modified: [docs/**, src/**] }]", "src/a", true],
])("under %s, %s for %s is %s", (quantifier, globs, path, isTrue) => {
  const [line] = whyFor("paths-filter", step(`predicate-quantifier: ${quantifier}`, `a: ${globs}`), [path]);
  expect(line).toMatch(isTrue ? /^a is true: .*ci.yml:9/ : /^false: .*ci.yml:9/);
});
