import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blocksOf, withChecks } from "./examples.js";
import { expectCommandToWork, firstExampleOf, node } from "./installed.js";
import { PNPM, run, Scratch } from "./scratch.js";
import { viteBundle } from "./viteBundle.js";
import { HERE, LIBRARIES, ROOT, read, siblingsOf } from "./workspace.js";

const COMPILERS = [join(HERE, "node_modules/typescript5"), join(ROOT, "node_modules/typescript")];
const scratch = new Scratch();
const tarballOf = (name) =>
  join(
    scratch.path,
    readdirSync(scratch.path).find((file) => new RegExp(`^x-${name}-\\d`).test(file)),
  );
const familyOf = (name) => [...new Set([name, ...siblingsOf(name).flatMap(familyOf)])];

/** Exports whose inferred types a consumer must be able to write down. */
const PATTERN_USES = (options) => `
  export const matchers = [x.compile("a*"${options}), x.compileExpression("a"${options})] as const;
  export const capture = x.compileCapture("*a*"${options});
  export const map = x.patternMap([["a", 1]]${options});
  export const hit = map.best("a");
  export const lists = [x.compileDecision(["a"]${options})("a"), x.diffRules(["a"], ["a"]${options})] as const;
  export const review = [x.compareRules("a", ["a"]${options}), x.lintRules(["a"]${options}), x.compileExplanation("a"${options})] as const;`;
const TWENTY = ["string", "Date", "RegExp", "boolean", "Error[]"].flatMap((first) =>
  ["number?", "string", "...bigint | null", "Map, Set"].map(
    (rest) => `"${first}, ${rest}": (first) => first.valueOf()`,
  ),
);
const USES = {
  expression: `export const parse = x.Expression.parse; export const why = (rule: x.Specification<string>) => rule.not().explain("");`,
  strings: `${PATTERN_USES("")} export const builder = x.Strings.startingWith(x.Characters.digits());
    export const rule = builder.endingWithAny().not(); export const why = rule.explain("");`,
  tokenized: `${PATTERN_USES(', { delimiter: "." }')} export const files = [x.gitignore, { ...x.codeowners }, x.compilePruner] as const;
    export const small = [x.compileGlob("a"), x.compileTemplate("a/{b}"), x.compileTemplate("a/{b}").match("a/c")] as const;
    export const builder = x.TokenizedStrings.startingWithAnyTokens();
    export const rule = builder.endingWithToken("a", ".").not(); export const why = rule.explain("");`,
  "string-pattern": `${PATTERN_USES("")} export const pattern = new x.StringPattern("a"); export const json = pattern.toJSON();`,
  parameters: `export const types = x.Types.any().not(); export const builder = x.Parameters.startingWithElement(types);
    export const why = builder.endingWithAny().explain([]); export const first = types.selectFirst([Date]);
    export const guard = x.compileSignature("string, number?"); export const call = x.overload({ ${TWENTY} });
    export const text: string = call("a", 1); export const time: number = call(new Date(), "a");`,
  version: `export const order = x.compareNatural; export const sort = x.sortVersions; export const range = x.compileRange;
    export const version = new x.Version("1"); export const sign = version.compareTo(version);
    export const schemes = [x.npm, x.maven]; export const result = x.npm.compare("1.0.0", "1.0.0"); export const latest = x.latestVersion;
    export const sets = [x.compareRanges("1", "2"), x.bumpVersion] as const;`,
};

async function expectTypesToCompile(folder, sources) {
  const files = sources.map((source, i) => {
    writeFileSync(join(folder, `use${i}.ts`), source);
    return `use${i}.ts`;
  });
  for (const compiler of COMPILERS) {
    for (const modules of ["--module nodenext", "--module esnext --moduleResolution bundler"]) {
      const flags = `--strict --declaration --skipLibCheck false --skipDefaultLibCheck --target es2022 --lib es2022 --outDir out ${modules}`;
      expect(await run(folder, ["node", join(compiler, "bin/tsc"), ...flags.split(" "), ...files])).toBe("");
    }
  }
}

/** What `npm run tarballs` tells the user. */
let advice: string;
beforeAll(async () => {
  advice = await run(ROOT, ["npm", "run", "-s", "tarballs", "--", scratch.path]);
});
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
      ...(name === "cli" ? ["dist/THIRD-PARTY-LICENSES.txt"] : []),
      "package.json",
    ]);
    expect(await run(HERE, ["node_modules/.bin/publint", "--strict", tarballOf(name)])).toContain("All good");
  });

  if (name === "cli") {
    return void test("installs alone, and gives xmatch with the licences of what it bundles", async () => {
      expect(
        Object.keys(JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages),
      ).toEqual(["", "node_modules/@x/cli"]);
      await expectCommandToWork(folder);
      const licences = readFileSync(
        join(folder, "node_modules/@x/cli/dist/THIRD-PARTY-LICENSES.txt"),
        "utf8",
      );
      for (const each of ["@exodus/bytes", "string-width", "yaml"])
        expect(licences).toMatch(new RegExp(`^${each} \\d`, "m"));
    });
  }

  test("names the versions of Node on which require works", () => {
    expect(JSON.parse(read(`packages/${name}/package.json`)).engines).toEqual({ node: "^20.19 || >=22.12" });
  });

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

/** A new project with these files. */
function projectOf(name, files) {
  const folder = join(scratch.path, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

const MANIFEST = '{ "private": true }';
const pnpmFiles = () => ({
  "package.json": MANIFEST,
  "pnpm-workspace.yaml": advice.match(/^overrides:\n( {2}.*\n)+/m)[0],
});

test("pnpm installs a tarball without the registry, given the overrides that are printed", async () => {
  const folder = projectOf("with-pnpm", pnpmFiles());
  await run(folder, [...PNPM, "add", "--offline", tarballOf("parameters")]);
  await node(folder, "module", withChecks(firstExampleOf("parameters")));
  await run(folder, [...PNPM, "add", "--offline", tarballOf("cli")]);
  await expectCommandToWork(folder);
});

test("so does yarn, given the resolutions", async () => {
  const folder = projectOf("with-yarn", {
    "package.json": `{ "private": true, ${advice.match(/^"resolutions": \{.*\}/ms)[0]} }`,
  });
  const cache = ["--cache-folder", join(scratch.path, "yarn-cache")];
  await run(folder, [
    "npx",
    "--yes",
    "--prefer-offline",
    "yarn@1.22.22",
    "add",
    "--offline",
    ...cache,
    tarballOf("parameters"),
  ]);
  await node(folder, "module", withChecks(firstExampleOf("parameters")));
});

test("Jest and TypeScript load a package into CommonJS, given the manual's configuration", async () => {
  const manual = read("docs/installing.md");
  const folder = projectOf("commonjs", {
    "package.json": MANIFEST,
    "jest.config.cjs": blocksOf(manual, "js")[0],
    "tsconfig.json": blocksOf(manual, "json")[0],
    "use.ts": 'import { compile } from "@x/strings"; export const fits = compile("a*")("ab");',
    "use.test.js": 'test("it fits", () => expect(require("./use.js").fits).toBe(true));',
  });
  const tools = ["jest@30.5.2", manual.match(/`(@babel\/.*?)`/)[1]];
  await run(folder, [
    "npm",
    "install",
    "--no-audit",
    "--no-fund",
    ...tools,
    ...familyOf("strings").map(tarballOf),
  ]);
  for (const compiler of COMPILERS) expect(await run(folder, ["node", join(compiler, "bin/tsc")])).toBe("");
  expect(JSON.parse(await run(folder, ["node_modules/.bin/jest", "--json"])).numPassedTests).toBe(1);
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
