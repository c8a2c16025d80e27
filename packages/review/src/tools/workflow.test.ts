import { expect, test } from "vitest";
import { CI, findingsFor, messagesFor, whyFor } from "../repository.test-setup.js";

const on = (...events) => ({ [CI]: ["on:", ...events.map((event) => `  ${event}`)] });
const paths = (...entries) => on("push:", "  paths:", ...entries.map((entry) => `    - ${entry}`));

test.each([
  ["./src/**", "invalid src/**"],
  ["docs/", "invalid docs/**"],
  ["!docs/**", "invalid"],
  ["tests", "unmatched tests/**"],
  ["'*.go'", "unmatched **/*.go"],
  ["src/*.{js,ts}", "unmatched src/*.ts"],
  ["vendor/lib/**", "unmatched vendor/lib"],
  ["schema.sql", "unmatched src/db/schema.sql"],
  ["page.tsx", "unmatched app/\\[id\\]/page.tsx"],
  ["'!test/**'", "unmatched !tests/**"],
  [".github/workflows/old.yml", `unmatched ${CI}`],
  ["a.ts", "unmatched"],
  ["2024", "unmatched"],
  ["v[0-9]+/**", "skipped"],
])("%s is %s", (entry, expected) => {
  const brief = ({ line, kind, suggestion }) => [line, kind, suggestion].filter(Boolean).join(" ");
  expect(findingsFor(paths("README.md", entry)).map(brief)).toEqual([`5 ${expected}`]);
});

const SRC = "{ paths: [src/**] }";

test.each([
  ["harmless entries", paths("src/**", "src/**", "'!**.md'", "'**/*.mjs'")],
  [
    "what follows in each kind of filter",
    on("push: { paths: [gone, '!lost'] }", "pull_request: { paths-ignore: [gone, '!lost'] }"),
  ],
  ["only exclusions", paths("'!docs/**'", "'!tests/**'")],
  ["an exclusion before its rule", paths("'!src/db/**'", "src/**")],
  ["braces", paths("go.{mod,sum}", "a.{b,c}")],
  ["a filter that is used twice", on("push:", "  paths: &all [gone]", "pull_request:", "  paths: *all")],
  [
    "filters in the wrong place",
    on("push: { paths: [src/**], paths-ignore: [docs/**] }", `merge_group: ${SRC}`, "paths: [src/**]"),
  ],
  ["a list that is never closed", { [CI]: ["on: push", "jobs:", "  a: [b", "  c:", "    d: e", ""] }],
  ["a list that is not indented", on("push:", "  paths: [", "src/**,", "gone", "]")],
  ["the only entry's files were deleted", paths("old/**"), { commits: [{ "old/a": null }] }],
  ["a renamed file", {}, { before: paths("go.mod", "src/**"), renames: { "api/go.mod": "go.mod" } }],
  ["a first filter", on(`push: ${SRC}`), { before: on("push:") }],
  [
    "a removed filter",
    on(`push: ${SRC}`, "pull_request:"),
    { before: on(`push: ${SRC}`, `pull_request: ${SRC}`) },
  ],
  ["paths turned into paths-ignore", on("push: { paths-ignore: [src/**] }"), { before: on(`push: ${SRC}`) }],
  [
    "two events that go",
    on("push:"),
    { before: on("push:", `pull_request: &a ${SRC}`, "pull_request_target: *a") },
  ],
  [
    "an old fault in a new event",
    on("push: &a { paths: [gone] }", "pull_request: *a"),
    { before: on("push: &a { paths: [gone] }") },
  ],
  ["a new workflow", on(`push: ${SRC}`), { before: {} }],
  ["a workflow that no longer parses", on("push: ["), { before: on("push:") }],
])("%s", (_, files, settings) => {
  expect(messagesFor(files, settings)).toMatchSnapshot();
});

test("why says which workflows start, and gives the others one line", () => {
  const other = (name, ...lines) => ({ [`.github/workflows/${name}.yml`]: ["on:", ...lines] });
  const files = {
    ...on("push:", "  branches: [main]", "  paths: [src/**]", "pull_request:", "  paths-ignore: [docs/**]"),
    ...other("all", "  [push, pull_request]"),
    ...other("docs", "  push: { paths: [docs/**] }", "  pull_request: { paths: ['**', '!src/**'] }"),
    ...other("tests", "  push: { paths: [tests/**] }"),
    ...other("release", "  push: { tags: ['v*'] }"),
    ...other("odd", "  push: { paths: ['v+', src/**] }", "  pull_request: { paths: [src/**, 'v+'] }"),
  };
  expect(whyFor("workflow", files, ["src/a.ts"])).toMatchSnapshot();
});
