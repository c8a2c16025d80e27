import { expect, test } from "vitest";
import { filesIn, LIBRARIES, read } from "./workspace.js";

test("each changeset names published packages and their bumps, and then the change", () => {
  const form = new RegExp(
    `^---\n("@x/(${[...LIBRARIES, "cli"].join("|")})": (major|minor|patch)\n)+---\n\n\\S`,
  );
  const files = filesIn(".changeset", /(?<!^README)\.md$/);
  expect(files.filter((file) => !form.test(read(file)))).toEqual([]);
});
