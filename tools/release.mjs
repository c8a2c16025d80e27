// `npm run release`: builds, and publishes each version that the configured registry lacks.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pnpm, setUp } from "./setUp.mjs";

await setUp();

// A registry accepts provenance only if the package names the repository that built it, and only a workflow knows that.
const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
if (server && repository) {
  for (const name of readdirSync("packages")) {
    const directory = `packages/${name}`;
    const manifest = JSON.parse(readFileSync(`${directory}/package.json`, "utf8"));
    manifest.repository = { type: "git", url: `git+${server}/${repository}.git`, directory };
    writeFileSync(`${directory}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
  }
}
process.exitCode = pnpm(["exec", "changeset", "publish"], "inherit");
