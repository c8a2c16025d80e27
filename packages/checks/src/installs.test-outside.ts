import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blocksOf, withChecks } from "./examples.js";
import { PNPM, run, Scratch } from "./scratch.js";
import { viteBundle } from "./viteBundle.js";
import { HERE, LIBRARIES, ROOT, read, siblingsOf } from "./workspace.js";

const scratch = new Scratch();
const tarballOf = (name) =>
  join(
    scratch.path,
    readdirSync(scratch.path).find((file) => new RegExp(`^x-${name}-\\d`).test(file)),
  );
const familyOf = (name) => [...new Set([name, ...siblingsOf(name).flatMap(familyOf)])];
const firstExampleOf = (name) => blocksOf(read(`packages/${name}/README.md`), "ts")[0];
const node = (folder, type, program) => run(folder, ["node", `--input-type=${type}`, "-e", program]);

/** Exports whose inferred types a consumer must be able to write down. */
const PATTERN_USES = (options) => `
  export const verbs = [x.compile("a*"${options}), x.compileExpression("a"${options})] as const;
  export const capture = x.compileCapture("*a*"${options});
  export const map = x.patternMap([["a", 1]]${options});
  export const hit = map.first("a");`;
const USES = {
  expression: `export const parse = x.Expression.parse; export const why = (rule: x.Specification<string>) => rule.not().explain("");`,
  strings: `${PATTERN_USES("")} export const builder = x.Strings.startingWith(x.Characters.digits());
    export const rule = builder.endingWithAny().not(); export const why = rule.explain("");`,
  tokenized: `${PATTERN_USES(', { delimiter: "." }')} export const builder = x.TokenizedStrings.startingWithAnyTokens();
    export const rule = builder.endingWithToken("a", ".").not(); export const why = rule.explain("");`,
  "string-pattern": `${PATTERN_USES("")} export const pattern = new x.StringPattern("a"); export const json = pattern.toJSON();`,
  parameters: `export const types = x.Types.any().not(); export const builder = x.Parameters.startingWithElement(types);
    export const why = builder.endingWithAny().explain([]); export const first = types.selectFirst([Date]);`,
  version: `export const order = x.compareNatural; export const sort = x.sortVersions; export const range = x.compileRange;
    export const version = new x.Version("1"); export const sign = version.compareTo(version);`,
};

async function expectTypesToCompile(folder, sources) {
  const files = sources.map((source, i) => {
    writeFileSync(join(folder, `use${i}.ts`), source);
    return `use${i}.ts`;
  });
  for (const compiler of [join(HERE, "node_modules/typescript5"), join(ROOT, "node_modules/typescript")]) {
    for (const modules of ["--module nodenext", "--module esnext --moduleResolution bundler"]) {
      const flags = `--strict --declaration --skipLibCheck false --target es2022 --lib es2022 --outDir out ${modules}`;
      expect(await run(folder, ["node", join(compiler, "bin/tsc"), ...flags.split(" "), ...files])).toBe("");
    }
  }
}

async function expectCommandToWork(folder) {
  writeFileSync(join(folder, "names"), "a.b\nb.a\n");
  expect(
    await run(folder, [join(folder, "node_modules/.bin/xmatch"), "filter", "-d", ".", "a..*", "names"]),
  ).toBe("a.b\n");
}

beforeAll(() =>
  run(ROOT, [
    ...PNPM,
    ...[...LIBRARIES, "cli"].map((name) => `--filter=@x/${name}`),
    "pack",
    "--pack-destination",
    scratch.path,
  ]),
);
afterAll(() => scratch.remove());

describe.each([...LIBRARIES, "cli"])("the tarball of @x/%s", (name) => {
  let folder: string;
  beforeAll(async () => {
    folder = await scratch.project(name, ["--offline", ...familyOf(name).map(tarballOf)]);
  });

  test("holds the build, the README and the licence, and publint finds nothing", async () => {
    const files = readdirSync(join(folder, "node_modules/@x", name), { recursive: true });
    expect(files.filter((file) => !/^dist($|\/[\w-]+\.(js|d\.ts)$)/.test(file)).sort()).toEqual([
      "LICENSE",
      "README.md",
      "package.json",
    ]);
    expect(await run(HERE, ["node_modules/.bin/publint", "--strict", tarballOf(name)])).toContain("All good");
  });

  if (name === "cli") return void test("gives xmatch", () => expectCommandToWork(folder));

  test("runs its README's first example, and gives the same classes through require", async () => {
    await node(folder, "module", withChecks(firstExampleOf(name)));
    const same = `import("@x/${name}").then((x) => console.log(x.ParseError === require("@x/${name}").ParseError))`;
    expect(await node(folder, "commonjs", same)).toMatch(/true/);
  });

  test("has types that attw and strict consumers accept", async () => {
    await run(HERE, [
      "node_modules/.bin/attw",
      tarballOf(name),
      "--profile",
      "esm-only",
      "--no-definitely-typed",
    ]);
    await expectTypesToCompile(folder, [
      `import * as x from "@x/${name}";\n${USES[name]}`,
      firstExampleOf(name),
    ]);
  });

  if (name !== "version") return;
  test("brings no pattern package, and a front end gets only what it imports", async () => {
    expect(readdirSync(join(folder, "node_modules/@x"))).toEqual(["expression", "version"]);
    const code = await viteBundle(
      folder,
      'import { compareDotted } from "@x/version"; console.log(compareDotted);',
    );
    expect(code).toContain("dottedKey");
    expect(code).not.toMatch(/snapshot|SemVer|getMajorVersion|Specification|parseExpression/);
  });
});

test("a git URL gives xmatch, and the six libraries with one copy of each class", async () => {
  const folder = await scratch.project("from-git", [`git+file://${await scratch.repository()}`]);
  await expectCommandToWork(folder);
  const sources = LIBRARIES.map((name) => firstExampleOf(name).replaceAll("@x/", "xmatch/"));
  for (const source of sources) await node(folder, "module", withChecks(source));
  const copies = `new Set(${JSON.stringify(LIBRARIES)}.map((name) => require("xmatch/" + name).ParseError)).size`;
  expect(await node(folder, "commonjs", `process.stdout.write(String(${copies}))`)).toBe("1");
  await expectTypesToCompile(
    folder,
    LIBRARIES.map((name) => `import * as x from "xmatch/${name}";\n${USES[name]}`),
  );
});
