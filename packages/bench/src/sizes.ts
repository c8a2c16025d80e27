import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** Each of our imports, and its peer, as `name from package`. */
const PAIRS = [
  ["compileUrls from @x/tokenized", "URLPattern from urlpattern-polyfill/urlpattern"],
  ["compileGlob from @x/tokenized", "default from picomatch"],
  ["compile from @x/strings", "default from wildcard-match"],
  ["compile from @x/strings", "isMatch from matcher"],
  ["overload from @x/parameters", "default from typed-function"],
  ["npm from @x/version", "default from semver/functions/satisfies.js"],
  ["compareDotted from @x/version", "compareVersions from compare-versions"],
];

/** Prints what an import adds to a bundle, minified and gzipped, beside its peer. */
export function sizes(): void {
  console.log("\nSizes\n\n| Import | Bytes | Peer | Bytes |\n| --- | --- | --- | --- |");
  for (const pair of PAIRS) console.log(`| ${pair.map((each) => `${each} | ${sizeOf(each)}`).join(" | ")} |`);
}

function sizeOf(entry: string): number {
  const [name, from] = entry.split(" from ");
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${name} } from "${from}";`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
