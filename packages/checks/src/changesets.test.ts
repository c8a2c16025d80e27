import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIBRARIES, ROOT, read } from "./workspace.js";

test("each changeset names published packages and their bumps, and then the change", () => {
  const form = new RegExp(
    `^---\n("@x/(${[...LIBRARIES, "cli"].join("|")})": (major|minor|patch)\n)+---\n\n\\S`,
  );
  const files = readdirSync(join(ROOT, ".changeset")).filter((file) => /(?<!^README)\.md$/.test(file));
  expect(files.filter((file) => !form.test(read(`.changeset/${file}`)))).toEqual([]);
});
