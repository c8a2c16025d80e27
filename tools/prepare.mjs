// npm runs this when it installs the repository from a git URL, where there is no workspace.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { buildCommand } from "./buildCommand.mjs";

const { env } = process;

if (env.npm_config_user_agent?.startsWith("pnpm")) {
  // The workspace has its own build.
} else if (env.npm_config_global === "true" || env.npm_config_location === "global") {
  if (env.npm_config_install_links !== "true" && basename(process.cwd()).startsWith("git-clone")) {
    console.error("Add --install-links. Without it, npm links to a temporary clone, which it then deletes.");
    process.exit(1);
  }
  // npm's install of the build tools was global too, so they are missing. Only the command is of use there.
  buildCommand(process.cwd());
} else if (env.npm_command === "install" && env.INIT_CWD === process.cwd()) {
  // npm is installing the build tools here. It runs this again when it packs.
} else {
  await buildLibraries();
  execFileSync(process.execPath, ["tools/bundleCommand.mjs", "dist/xmatch.js"], { stdio: "inherit" });
}

/**
 * One build of all entries, split into shared chunks, leaves one copy of each class.
 * @returns {Promise<void>}
 */
async function buildLibraries() {
  const { build } = await import("tsup");
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const libraries = readdirSync("packages").filter((name) => `./${name}` in exports);
  const entry = Object.fromEntries(libraries.map((name) => [name, `packages/${name}/src/index.ts`]));
  await build({
    config: "tools/tsup.config.ts",
    tsconfig: "tools/tsconfig.prepare.json",
    entry,
    dts: { entry },
    silent: true,
  });
}
