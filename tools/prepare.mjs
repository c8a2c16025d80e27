// npm runs this when it installs the repository from a git URL, where there is no workspace. One build of all
// entries, split into shared chunks, leaves one copy of each class.
import { existsSync, readdirSync } from "node:fs";

// pnpm runs it too, but the workspace has its own build.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  const { build } = await import("tsup");
  const libraries = readdirSync("packages")
    .map((name) => [name, `packages/${name}/src/index.ts`])
    .filter(([, file]) => existsSync(file));
  await build({
    config: "tools/tsup.config.ts",
    tsconfig: "tools/tsconfig.prepare.json",
    entry: { ...Object.fromEntries(libraries), xmatch: "packages/cli/src/main.ts" },
    dts: { entry: Object.fromEntries(libraries) },
    silent: true,
  });
}
