import { defineConfig } from "vitest/config";

/** One run for the whole workspace, so that it ends with one count. Siblings are loaded from their builds. */
export default defineConfig({
  test: {
    include: ["packages/*/src/**/*.test.ts"],
    testTimeout: 120_000,
    typecheck: {
      enabled: true,
      include: ["packages/*/src/**/*.test-d.ts"],
      tsconfig: "tools/tsconfig.types.json",
    },
  },
});
