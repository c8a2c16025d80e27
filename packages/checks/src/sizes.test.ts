import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { viteBundle } from "./viteBundle.js";
import { HERE, LIBRARIES, read } from "./workspace.js";

function bundle(contents) {
  const options = { bundle: true, minify: true, format: "esm", write: false };
  return buildSync({ stdin: { contents, resolveDir: HERE }, ...options }).outputFiles[0].text;
}

// The table in the manual is the list of budgets, so the two cannot drift apart.
const budgets = [
  ...read("docs/performance.md").matchAll(/^\| `@x\/(\S+)` +\| `(\w+)` +\|.*\| ([\d,]+) +\|$/gm),
];

test("the manual lists the budgets", () => {
  expect(budgets.length).toBeGreaterThanOrEqual(11);
});

test.each(budgets.map((row) => row.slice(1)))("@x/%s: %s is within %s bytes", (name, member, budget) => {
  const { length } = gzipSync(bundle(`export { ${member} } from "@x/${name}";`), { level: 9 });
  expect(length).toBeLessThanOrEqual(Number(budget.replace(",", "")));
});

test.each(LIBRARIES)("an unused import of @x/%s leaves nothing, in esbuild and in Vite", async (name) => {
  const program = `import { ${Object.keys(await import(`@x/${name}`))} } from "@x/${name}";`;
  expect([bundle(program), await viteBundle(HERE, program)]).toEqual(["", ""]);
});

test.each(["strings", "tokenized", "string-pattern"])(
  "the functions of @x/%s bring no classes",
  async (name) => {
    const code = await viteBundle(
      HERE,
      `import { compileExpression } from "@x/${name}"; console.log(compileExpression);`,
    );
    expect(code).toContain("placeRuns");
    expect(code).not.toMatch(/Specification|StringPattern\b|OutlineIndex|locateRuns/);
  },
);
