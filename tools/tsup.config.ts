import { existsSync } from "node:fs";
import { defineConfig } from "tsup";

/** Builds the package in the current folder. Splitting lets `index` and `internal` share one copy of each class. */
export default defineConfig({
  entry: ["src/index.ts", "src/internal.ts", "src/main.ts"].filter((file) => existsSync(file)),
  format: "esm",
  target: "es2022",
  splitting: true,
  removeNodeProtocol: false,
  dts: existsSync("src/index.ts"),
  clean: true,
});
