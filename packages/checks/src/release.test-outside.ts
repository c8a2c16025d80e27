// A rehearsal on a copy of the checkout, against a registry of its own on loopback. The steps build on each other.
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { Server } from "node:http";
import { join } from "node:path";
import { runServer } from "verdaccio";
import { afterAll, beforeAll, expect, test } from "vitest";
import { PNPM, run, Scratch } from "./scratch.js";
import { LIBRARIES } from "./workspace.js";

const PUBLISHED = [...LIBRARIES, "cli"];
const scratch = new Scratch();
let server: Server;
let registry: string;
let copy: string;

const npm = (...args) => run(copy, ["npm", ...args], { "npm_config_@x:registry": registry });

/** Publishes, and gives the versions that are new in the registry, by package. */
async function release(changeset) {
  if (changeset) {
    writeFileSync(join(copy, ".changeset/rehearsal.md"), `---\n${changeset}\n---\n\nA rehearsal.\n`);
    await npm("run", "changeset", "--", "version");
    await run(copy, ["git", "add", "-A"]);
    await run(copy, ["git", "commit", "-m", "version"]);
  }
  const before = await published();
  await npm("run", "release");
  return Object.fromEntries(
    (await published()).filter((each) => !before.includes(each)).map((each) => each.split(" ")),
  );
}

async function published() {
  const lists = PUBLISHED.map(async (name) => {
    const { versions = {} } = await (await fetch(`${registry}@x/${name}`)).json();
    return Object.keys(versions).map((version) => `${name} ${version}`);
  });
  return (await Promise.all(lists)).flat();
}

beforeAll(async () => {
  server = await runServer({
    self_path: scratch.path,
    storage: join(scratch.path, "storage"),
    uplinks: {},
    packages: { "@x/*": { access: "$all", publish: "$all" } },
    log: { type: "stdout", level: "fatal" },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `//127.0.0.1:${server.address().port}/`;
  registry = `http:${host}`;
  copy = await scratch.repository();

  // Every setting that a publishing tool reads names this registry, so that nothing can go elsewhere.
  writeFileSync(join(copy, ".npmrc"), `@x:registry=${registry}\n${host}:_authToken=rehearsal\n`);
  for (const name of readdirSync(join(copy, "packages"))) {
    const path = join(copy, "packages", name, "package.json");
    const manifest = JSON.parse(readFileSync(path, "utf8"));
    expect(!manifest.private, name).toBe(PUBLISHED.includes(name));
    writeFileSync(
      path,
      JSON.stringify({ ...manifest, version: "1.0.0", publishConfig: { registry, "@x:registry": registry } }),
    );
  }
  expect((await run(copy, [...PNPM, "config", "get", "@x:registry"])).trim()).toBe(registry);
  for (const file of readdirSync(join(copy, ".changeset"))) {
    if (file.endsWith(".md") && file !== "README.md") rmSync(join(copy, ".changeset", file));
  }
});
afterAll(() => {
  server?.close();
  scratch.remove();
});

test("on a fresh clone, `npm start` prints the result alone", async () => {
  expect(await npm("start", "-s", "--", "filter", "-c", "s3:GetObject", "data/iam-actions.txt")).toBe("1\n");
});

test("the first release publishes everything", async () => {
  expect(await release()).toEqual(Object.fromEntries(PUBLISHED.map((name) => [name, "1.0.0"])));
});

test("a minor change to @x/version releases it alone", async () => {
  expect(await release('"@x/version": minor')).toEqual({ version: "1.1.0" });
});

test("a consumer has one copy of @x/expression", async () => {
  const folder = await scratch.project("consumer", [
    "--registry",
    registry,
    `--@x:registry=${registry}`,
    "@x/tokenized",
    "@x/version",
  ]);
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter((path) => path.endsWith("@x/expression"))).toEqual([
    "node_modules/@x/expression",
  ]);
});

test("a major change to @x/expression releases its dependents", async () => {
  const dependents = Object.fromEntries(PUBLISHED.map((name) => [name, "1.0.1"]));
  expect(await release('"@x/expression": major')).toEqual({
    ...dependents,
    expression: "2.0.0",
    version: "1.1.1",
  });
});
