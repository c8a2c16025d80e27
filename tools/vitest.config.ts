import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

function project(name: string, suffix: string, timeout: number): TestProjectInlineConfiguration {
  const include = [`packages/*/src/**/*.${suffix}.ts`];
  const typecheck = {
    enabled: name === "unit",
    include: ["packages/*/src/**/*.test-d.ts"],
    tsconfig: "tools/tsconfig.types.json",
  };
  // By default one core stays free, which is half of a small CI machine. A browser needs that core for itself, and the
  // three files of outside tests often wait.
  const workers = {
    unit: { maxWorkers: "100%", sequence: { groupOrder: 1 } },
    outside: { maxWorkers: 3, sequence: { groupOrder: 2 } },
  }[name];
  return { test: { name, include, typecheck, testTimeout: timeout, hookTimeout: timeout, ...workers } };
}

/** One run for the whole workspace, so that it ends with one count. Siblings are loaded from their builds. */
export default defineConfig({
  test: {
    projects: [
      project("unit", "test", 120_000),
      project("browser", "test-browser", 120_000),
      project("outside", "test-outside", 900_000),
    ],
  },
});
