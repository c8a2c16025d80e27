import { expect, test } from "vitest";
import { messagesFor, whyFor } from "../repository.test-setup.js";

const root = (...lines) => ({ ".dockerignore": lines });
const PROJECTS = { "web/package.json": [], "api/.env.example": [], "api/a.py": [] };
const KEY = { ignored: ["api/tls.pem"] };

test.each([
  ["lines for the root only", { ...PROJECTS, ...root("node_modules/", ".env", "__pycache__") }],
  [
    "lines that are meant so",
    { ...PROJECTS, "api/.env": [], ...root("/node_modules", ".env", "__pycache__", "*/__pycache__") },
  ],
  ["a key on disk", root("*.pem"), KEY],
  ["a key that a ! line lets in", root("*", "!api"), KEY],
  ["a key that the base has too", root("*.pem", "*.tmp"), { ...KEY, before: root("*.pem") }],
  ["a line that BuildKit passes over", root("*", "!**/*.json", "secrets/")],
  [
    "other files",
    {
      ...PROJECTS,
      ...root("node_modules"),
      "Dockerfile.dockerignore": [".git # large"],
      "api/.dockerignore": ["[a"],
    },
  ],
  ["lines that go", root("*.log"), { before: root(".env", "*.md", "*.log") }],
  ["a deleted file", { "src/.dockerignore": null }, { before: { "src/.dockerignore": ["db"] } }],
])("%s", (_, files, settings) => {
  expect(messagesFor(files, settings)).toMatchSnapshot();
});

test("a deeper file answers for its folder, and that of a Dockerfile for the root", () => {
  const files = {
    "src/.dockerignore": ["a.ts"],
    "docs/.dockerignore": ["*"],
    "docs/Dockerfile.dockerignore": ["a.ts"],
  };
  expect(whyFor("docker", files, ["src/a.ts"])).toEqual([
    "left out of the build: src/.dockerignore:1 (a.ts)",
    "sent to the build: docs/Dockerfile.dockerignore (no line matches)",
  ]);
});
