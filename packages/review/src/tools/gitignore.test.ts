import { expect, test } from "vitest";
import { messagesFor, whyFor } from "../repository.test-setup.js";

const BLOCKED = { "web/.gitignore": ["a; b/", "!a; b/keep", "!a; b/other"] };

test.each([
  ["lines that git misreads", { ".gitignore": ["./dist", "!./a//b", ".env # keys", "*.log", "a.log"] }],
  [
    "a file in UTF-16, and one in Latin-1",
    { ".gitignore": ["b\0i\0n\0"], "web/.gitignore": ["# caf\ufffd", "caf\ufffd"] },
  ],
  ["a blocked line without a file", BLOCKED],
  ["a blocked line that hides a file", BLOCKED, { ignored: ["web/a; b/keep", "a; b/other"] }],
  ["a new blocked line", BLOCKED, { before: { "web/.gitignore": ["a; b/", "!a; b/keep"] } }],
  ["a removed line", { ".gitignore": ["*.log", "out"] }, { before: { ".gitignore": ["/.env", "*.log"] } }],
  ["a deleted file", { "src/.gitignore": null }, { before: { "src/.gitignore": ["/.env"] } }],
  ["a deleted folder", { "web/.gitignore": null }, { before: { "web/.gitignore": ["/.env"] } }],
  [
    "a file that moves with its folder",
    {},
    { before: { "web/.gitignore": ["/.env"] }, renames: { "ui/.gitignore": "web/.gitignore" } },
  ],
  [
    "a file that leaves its folder",
    {},
    { before: { "src/.gitignore": ["/.env"] }, renames: { "ui/.gitignore": "src/.gitignore" } },
  ],
])("%s", (_, files, settings) => {
  expect(messagesFor(files, settings)).toMatchSnapshot();
});

const NESTED = {
  ".gitignore": ["*.log", "out/", "/README.md", "Icon\r\r", ""],
  "web/.gitignore": ["!keep.log"],
  ".venv/.gitignore": ["*"],
};

test.each([
  ["web/a.log", {}, "ignored: .gitignore:1 (*.log)"],
  ["web/keep.log", {}, "not ignored: web/.gitignore:1 (!keep.log)"],
  ["web/out/keep.log", {}, "ignored: .gitignore:2 (out/)"],
  ["out/", {}, "ignored: .gitignore:2 (out/)"],
  ["out", {}, "not ignored: no line matches"],
  ["Icon\r", {}, "ignored: .gitignore:4 (Icon\r)"],
  ["A.LOG", { ignoresCase: true }, "ignored: .gitignore:1 (*.log)"],
  ["notes", { outer: ["notes"] }, "ignored: .git/info/exclude:1 (notes)"],
  [".venv/a", { ignored: [".venv/.gitignore"] }, "ignored: .venv/.gitignore:1 (*)"],
  ["README.md", {}, "ignored: .gitignore:3 (/README.md); it is tracked, so git still sees changes there"],
])("why %j with %j", (path, disk, line) => {
  expect(whyFor("gitignore", NESTED, [path], disk)).toEqual([line]);
});

test("below a file that cannot be read, the answer is unknown", () => {
  expect(whyFor("gitignore", { "web/.gitignore": "it is a link" }, ["a", "web/a"])).toEqual([
    "not ignored: for a: no line matches",
    "unknown: for web/a; web/.gitignore was not read: it is a link",
  ]);
});
