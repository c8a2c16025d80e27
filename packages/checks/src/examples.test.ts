import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { XMATCH } from "../../../tools/testing/index.js";
import { blocksOf, withChecks } from "./examples.js";
import { filesIn, HERE, LIBRARIES, ROOT, read, sourcesOf } from "./workspace.js";

const readmes = [...LIBRARIES, "cli"].map((name) => `packages/${name}/README.md`);
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ".github/SECURITY.md",
  ...filesIn("docs", /\.md$/),
  ...readmes,
];

const examples = pages.flatMap((page) =>
  blocksOf(read(page), "ts").map((code, i) => [`${page}, example ${i + 1}`, code]),
);
for (const name of LIBRARIES) {
  // The base class shows its methods on `Strings`.
  const from = name === "expression" ? [name, "strings"] : [name];
  const imports = await Promise.all(
    from.map(
      async (each, i) =>
        `import { ${i ? "Strings" : Object.keys(await import(`@x/${each}`))} } from "@x/${each}";`,
    ),
  );
  const comments = Array.from(
    sourcesOf(name)
      .join("")
      .matchAll(/@example\n(.*?)\*\//gs),
    (match) => match[1].replace(/^ *\* ?/gm, ""),
  );
  for (const [i, block] of comments.entries())
    examples.push([`@x/${name}, doc comment ${i + 1}`, [...imports, block].join("\n")]);
}

const run = (code) =>
  spawnSync(process.execPath, ["--input-type=module"], {
    cwd: HERE,
    input: withChecks(code),
    encoding: "utf8",
  });

test.each(examples)("%s gives what it shows", (_, code) => {
  expect(run(code)).toMatchObject({ stderr: "", status: 0 });
});

test("an example that shows a wrong result fails", () => {
  expect(["1 + 1; // 3", "1; // throws TypeError"].map((code) => run(code).status)).toEqual([1, 1]);
});

test("every example compiles", () => {
  const files = new Map(
    examples.map(([title, code]) => [join(HERE, `${title.replace(/\W+/g, "-")}.ts`), code]),
  );
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  expect(
    ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host)), host),
  ).toBe("");
});

const hasGit = !spawnSync("git", ["--version"]).error;

test.for(pages.filter((page) => blocksOf(read(page), "console").length))(
  "the commands of %s print what it shows",
  (page, { skip }) => {
    skip(process.platform === "win32", "the commands are for a POSIX shell");
    skip(!hasGit && /^\$ git /m.test(read(page)), "git is not installed");
    const cwd = mkdtempSync(join(tmpdir(), "xmatch-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const steps = blocksOf(read(page), "console").join("").split(/^\$ /m).slice(1);
    if (steps.some((step) => step.includes(" data/"))) symlinkSync(join(ROOT, "data"), join(cwd, "data"));
    for (const [command, ...lines] of steps.map((step) => step.split("\n"))) {
      const script = `xmatch() { "$NODE" "$XMATCH" "$@"; }; exec 2>&1; ${command.replace("npm start -s --", "xmatch")}`;
      const { stdout } = spawnSync("sh", ["-c", script], {
        cwd,
        env: { ...process.env, NODE: process.execPath, XMATCH },
        encoding: "utf8",
      });
      expect(stdout, command).toBe(lines.join("\n"));
    }
  },
);

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    read(path)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const broken = [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(([, target, anchor]) => {
    const path = target ? join(dirname(page), target) : page;
    return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(LIBRARIES)("the README of @x/%s names every export", (name) => {
  const clauses = read(`packages/${name}/src/index.ts`)
    .match(/\{.*?\}/gs)
    .join();
  const readme = read(`packages/${name}/README.md`);
  expect(clauses.match(/\b(?!type\b)\w+/g).filter((each) => !readme.includes(`\`${each}`))).toEqual([]);
});

test("the manual explains every error code, and no other", () => {
  const thrown = LIBRARIES.flatMap(sourcesOf)
    .join("")
    .replace(/^ \*.*/gm, "")
    .match(/(?<=(,|code =|code:|\?|-\w+" :)\s+")[a-z]+(-[a-z]+)+(?="([,)]| :))/g);
  expect(new Set(read("docs/errors.md").match(/(?<=^\| `)[a-z]+(-[a-z]+)+(?=`)/gm))).toEqual(new Set(thrown));
});
