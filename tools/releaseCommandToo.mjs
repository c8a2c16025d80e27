// Runs before `changeset version`. The command bundles libraries, so it needs a release whenever one of them gets one,
// but changesets follows only the dependencies that users install.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const { devDependencies } = JSON.parse(readFileSync("packages/cli/package.json", "utf8"));
const review = JSON.parse(readFileSync("packages/review/package.json", "utf8"));
const bundled = { ...devDependencies, ...review.dependencies };

const headers = readdirSync(".changeset")
  .filter((file) => file.endsWith(".md"))
  .map((file) => /^---(.*?)---/s.exec(readFileSync(`.changeset/${file}`, "utf8"))?.[1]);
const changed = new Set(headers.join().match(/@x\/[\w-]+/g));
const libraries = [...changed].filter((name) => name in bundled).sort();

if (libraries.length && !changed.has("@x/cli")) {
  const names = new Intl.ListFormat("en-GB").format(libraries.map((name) => `\`${name}\``));
  writeFileSync(
    ".changeset/bundled-libraries.md",
    `---\n"@x/cli": patch\n---\n\n- Includes the changes to ${names}.\n`,
  );
}
