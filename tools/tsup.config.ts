import { existsSync } from "node:fs";
import { defineConfig } from "tsup";

const modules = ["src/index.ts", "src/internal.ts"].filter((file) => existsSync(file));

/** Builds the package in the current folder. Splitting lets `index` and `internal` share one copy of each class. */
export default defineConfig({
  entry: existsSync("src/main.ts") ? [...modules, "src/main.ts"] : modules,
  format: "esm",
  target: "es2022",
  splitting: true,
  removeNodeProtocol: false,
  dts: modules.length > 0 && { entry: modules },
  clean: true,
});
