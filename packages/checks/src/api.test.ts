import ts from "typescript";
import { describe, expect, test } from "vitest";
import { filesIn, LIBRARIES, read, siblingsOf, sourcesOf } from "./workspace.js";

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

test.each([...LIBRARIES, "cli"])("@x/%s declares exactly the siblings that it imports", (name) => {
  const imported = sourcesOf(name)
    .flatMap((source) => ts.preProcessFile(source).importedFiles.map((each) => each.fileName))
    .filter((path) => !path.startsWith(".") && !(name === "cli" && path.startsWith("node:")))
    .map((path) => path.replace(/^@x\/([^/]+).*/, "$1"));
  expect(new Set(imported)).toEqual(new Set(siblingsOf(name)));
  const { dependencies = {} } = JSON.parse(read(`packages/${name}/package.json`));
  expect(Object.values(dependencies).filter((range) => range !== "workspace:^")).toEqual([]);
});
