import { expect, test } from "vitest";
import { messagesFor } from "../repository.test-setup.js";

const updates = (...entries) => ({
  ".github/dependabot.yml": ["updates:", ...entries.map((entry) => `  - { package-ecosystem: ${entry} }`)],
  "api/Dockerfile.prod": [],
  "api/requirements/base.txt": [],
});

test.each([
  [
    "folders that are fine",
    updates(
      "gomod, directory: /",
      "docker, directory: ./api",
      "pip, directory: /api/",
      "nuget, directories: [src, '/doc*/*', /vendor/lib]",
      "npm, directory: /old, target-branch: v1",
    ),
  ],
  [
    "folders that are not",
    updates(
      "npm, directory: /",
      "docker, directory: /api/Dockerfile.prod",
      "docker, directory: /src",
      "nuget, directories: [/old, '/gone/*']",
    ),
  ],
  [
    "a manifest that moves",
    {},
    { before: updates("gomod, directory: /", "npm, directory: /"), renames: { "api/go.mod": "go.mod" } },
  ],
])("%s", (_, files, settings) => {
  expect(messagesFor(files, settings)).toMatchSnapshot();
});
