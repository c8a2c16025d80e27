// `npm run tarballs [-- folder]`: packs the published packages, and says what pnpm and yarn need to install them.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pnpm, setUp } from "./setUp.mjs";

await setUp();
const folder = process.argv[2] ? resolve(process.env.INIT_CWD ?? ".", process.argv[2]) : resolve("tarballs");
const manifests = readdirSync("packages")
  .map((name) => JSON.parse(readFileSync(`packages/${name}/package.json`, "utf8")))
  .filter((manifest) => !manifest.private);
const filters = manifests.map(({ name }) => `--filter=${name}`);
process.exitCode = pnpm([...filters, "pack", "--pack-destination", folder], ["ignore", "ignore", 2]);

if (!process.exitCode) {
  const needed = new Set(manifests.flatMap(({ dependencies = {} }) => Object.keys(dependencies)));
  const entries = manifests
    .filter(({ name }) => needed.has(name))
    .map(({ name, version }) => {
      const tarball = resolve(folder, `${name.replace("@x/", "x-")}-${version}.tgz`);
      return `  "${name}": ${JSON.stringify(`file:${tarball}`)}`;
    });
  console.log(`The tarballs are in ${folder}.

npm needs nothing more. pnpm and yarn would look for the siblings on the registry, where those names are not ours.

For pnpm, put this into your project's pnpm-workspace.yaml first:

overrides:
${entries.join("\n")}

For yarn, put this into your project's package.json first:

"resolutions": {
${entries.join(",\n")}
}`);
}
