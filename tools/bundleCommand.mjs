// `node tools/bundleCommand.mjs <file>`: bundles the command from source into one file, which needs nothing but Node.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const outfile = resolve(process.argv[2]);

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: ["packages/cli/src/main.ts"],
  outfile,
  tsconfig: "tools/tsconfig.prepare.json",
  bundle: true,
  format: "esm",
  target: "es2022",
  // For Node, `yaml` offers CommonJS, which can be neither shaken nor loaded from an ES module's bundle.
  platform: "neutral",
  external: ["node:*"],
  minify: true,
  lineLimit: 500,
  legalComments: "none",
  metafile: true,
});

const bundled = Object.keys(metafile.inputs).flatMap(
  (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
);
const notices = [...new Set(bundled)].map((path) => {
  const folder = join(root, path);
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const licence = join(folder, readdirSync(folder).find((file) => /^licen[cs]e/i.test(file)) ?? "LICENSE");
  if (!existsSync(licence)) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return `${name} ${version}\n\n${readFileSync(licence, "utf8").trim()}\n`;
});
writeFileSync(join(dirname(outfile), "THIRD-PARTY-LICENSES.txt"), notices.sort().join("\n\n"));
