import { posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { filesIn, LIBRARIES, read, sourcesOf } from "./workspace.js";

const printer = ts.createPrinter({ removeComments: true });

describe.each(LIBRARIES)("@x/%s", (name) => {
  const declarations = filesIn(`packages/${name}/dist`, /\.d\.ts$/)
    .map(
      (path) =>
        `// ${path}\n${printer.printFile(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest))}`,
    )
    .join("\n")
    // The name of a shared chunk changes with its comments.
    .replace(/-[\w-]{8}(?=\.js|\.d\.ts)/g, "");

  test("its declarations are those of the committed report", async () => {
    await expect(declarations).toMatchFileSnapshot(`../api/${name}.txt`);
  });

  test("no type is `any`", () => {
    const holdsAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, holdsAny);
    const check = (text) => !!holdsAny(ts.createSourceFile("all.d.ts", text, ts.ScriptTarget.Latest));
    expect([check(declarations), check("declare const one: any[];")]).toEqual([false, true]);
  });
});

const importsOf = (source) => ts.preProcessFile(source).importedFiles.map((each) => each.fileName);

test.each(LIBRARIES)(
  "@x/%s declares exactly the packages that it imports, and all are its siblings",
  (name) => {
    const imported = sourcesOf(name)
      .flatMap(importsOf)
      .filter((path) => !path.startsWith("."))
      .map((path) => path.split("/", 2).join("/"));
    const { dependencies = {} } = JSON.parse(read(`packages/${name}/package.json`));
    expect(new Set(imported)).toEqual(new Set(Object.keys(dependencies)));
    expect(Object.keys(dependencies).filter((each) => dependencies[each] !== "workspace:^")).toEqual([]);
  },
);

test("the command is one file that imports only from Node, with the licences of what it holds", () => {
  expect(JSON.parse(read("packages/cli/package.json")).dependencies).toBeUndefined();
  expect(filesIn("packages/cli/dist", /\.js$/)).toEqual(["packages/cli/dist/main.js"]);
  expect(importsOf(read("packages/cli/dist/main.js")).filter((path) => !path.startsWith("node:"))).toEqual(
    [],
  );
  expect(read("packages/cli/dist/THIRD-PARTY-LICENSES.txt")).toMatch(/^yaml \d.*\n\nCopyright/m);
});

test("the engine imports nothing from the package around it", () => {
  const engine = "packages/strings/src/engine";
  const leaving = filesIn(engine, /(?<!\.test.*)\.ts$/).flatMap((file) =>
    importsOf(read(file)).filter(
      (path) => path.startsWith(".") && !posix.join(file, "..", path).startsWith(`${engine}/`),
    ),
  );
  expect(leaving).toEqual([]);
});

// Biome finds the circles between files, type imports included.
test("the folders of the engine import each other one way", () => {
  const engine = "packages/strings/src/engine";
  const layers = ["pattern", "match", "segments", "expression", "index", "rules", "analysis"];
  const layerOf = (path) => layers.indexOf(path.slice(engine.length).split("/")[1]);
  const upwards = filesIn(engine, /(?<!\.test.*)\.ts$/).flatMap((file) =>
    importsOf(read(file)).filter(
      (path) => path.startsWith(".") && layerOf(posix.join(file, "..", path)) > layerOf(file),
    ),
  );
  expect(upwards).toEqual([]);
});
