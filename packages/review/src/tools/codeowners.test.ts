import { expect, test } from "vitest";
import { messagesFor, whyFor } from "../repository.test-setup.js";

const owners = (...lines) => ({ CODEOWNERS: lines });
const DATA = owners("* @all", "/src/db/ @data");
const MOVE = { "store/schema.sql": "src/db/schema.sql" };

test.each([
  [
    "mistakes",
    owners("/src/db/   @data", "/src/ @core", "/test/ qa", "./src/a.ts @a", "!docs @a", "/vendor/lib/ @a"),
  ],
  ["guesses", owners("/guide/ @docs", "/readme.md @a", "/test/ @a", "/tests2/ @a", "@ann @bob")],
  ["a second file", { ...owners("* @a"), "docs/CODEOWNERS": ["/gone/ @a"], "lib/CODEOWNERS": ["/gone/ @a"] }],
  ["GitLab's sections", owners("/gone/ @a", "[Docs] @a")],
  [
    "comments",
    owners(
      "# xmatch-ignore: planned",
      "/next/ @a",
      "/later/ @a # xmatch-ignore",
      "# no xmatch-ignore",
      "/gone/ @a",
    ),
  ],
  [
    "a folder that a commit moved",
    owners("/srd/ @a"),
    { commits: [{ "srd/guide/a.md": "docs/guide/a.md" }, { "srd/b": null }] },
  ],
  ["a folder that a commit deleted", owners("/srd/ @a"), { commits: [{ other: null }, { "srd/b": null }] }],
  ["a folder that the change moves", {}, { before: DATA, renames: MOVE }],
  ["a folder that moves with its line", owners("* @all", "/store/ @data"), { before: DATA, renames: MOVE }],
  ["a file that moves to other owners", {}, { before: { ...DATA, "src/db/b.sql": [] }, renames: MOVE }],
  ["a deleted file", { CODEOWNERS: null }, { before: DATA }],
  ["a first file", owners("/src/ @a"), { before: {} }],
  [
    "a file in another place",
    { CODEOWNERS: null, ".github/CODEOWNERS": ["/gone/ @b", "* @ALL"] },
    { before: owners("/gone/ @a", "* @all") },
  ],
  [
    "a second finding like an old one",
    owners("/src/ @a", "/src/ @b", "/src/ @c"),
    { before: owners("/src/ @a", "/src/ @b") },
  ],
])("%s", (_, files, settings) => {
  expect(messagesFor(files, settings)).toMatchSnapshot();
});

test("why names the owners of a folder's files", () => {
  expect(whyFor("codeowners", owners("/src/ @a @b", "/src/db/"), ["src/", "README.md"])).toEqual([
    "owned by @a @b for src/a.ts and src/main.go: CODEOWNERS:1 (/src/ @a @b)",
    "no owner: CODEOWNERS:2 (for src/db/schema.sql: /src/db/), CODEOWNERS (for README.md: no line matches)",
  ]);
});
