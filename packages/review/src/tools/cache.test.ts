import { expect, test } from "vitest";
import { job, messagesFor } from "../repository.test-setup.js";

const cache = (files, ...before) =>
  job(...before, "- uses: actions/cache@v4", "  with:", `    key: a-$\{{ hashFiles(${files}) }}`);

test.each([
  ["a lock file that is not there", cache("'**/yarn.lock', '!go.sum'")],
  ["commas and braces are literal", cache("'go.mod,go.sum', 'go.{mod,sum}'")],
  ["a lock file that moves", {}, { before: cache("'go.sum'"), renames: { "api/go.sum": "go.sum" } }],
])("%s", (_, files, settings) => {
  expect(messagesFor(files, settings)).toMatchSnapshot();
});

test.each([
  cache("'**/yarn.lock', './go.sum'"),
  cache("'src'"),
  cache("matrix.lock"),
  cache("'.git/HEAD'"),
  cache("'vendor/lib/go.sum'"),
  cache("'s/go.sum'", "- { uses: actions/checkout@v4, with: { path: s } }"),
  cache("'deps.txt'", "- run: make > deps.txt"),
  { ...cache("'**/Cargo.lock'"), ".gitignore": ["Cargo.lock"] },
])("a key that is fine, or may be, is left alone (%#)", (files) => {
  expect(messagesFor(files)).toEqual([]);
});
