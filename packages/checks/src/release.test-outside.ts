// A rehearsal on a copy of the checkout, against a registry of its own on loopback. The steps build on each other.
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Server } from "node:http";
import { join } from "node:path";
import semver from "semver";
import { runServer } from "verdaccio";
import { afterAll, beforeAll, expect, test } from "vitest";
import { withChecks } from "./examples.js";
import { expectCommandToWork, firstExampleOf, node } from "./installed.js";
import { PNPM, run, Scratch } from "./scratch.js";
import { LIBRARIES } from "./workspace.js";

const PUBLISHED = [...LIBRARIES, "cli"];
const scratch = new Scratch();
let server: Server;
let registry: string;
let copy: string;

/** As in the release workflow, but without provenance, which needs a real one. */
const WORKFLOW = { GITHUB_SERVER_URL: "https://git.example.test", GITHUB_REPOSITORY: "x/x" };
const npm = (...args) => run(copy, ["npm", ...args], { ...WORKFLOW, "npm_config_@x:registry": registry });

const manifestOf = (name) => JSON.parse(readFileSync(join(copy, "packages", name, "package.json"), "utf8"));
const versionsOf = (names) => Object.fromEntries(names.map((name) => [name, manifestOf(name).version]));

/** Applies the pending changesets and this one, and publishes. Gives the versions that are new in the registry, by package. */
async function release(changeset) {
  if (changeset)
    writeFileSync(join(copy, ".changeset/rehearsal.md"), `---\n${changeset}\n---\n\n- A rehearsal.\n`);
  await npm("run", "release:version");
  await run(copy, ["git", "add", "-A"]);
  await run(copy, ["git", "commit", "--allow-empty", "-m", "version"]);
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
    const manifest = manifestOf(name);
    expect(!manifest.private, name).toBe(PUBLISHED.includes(name));
    writeFileSync(
      join(copy, "packages", name, "package.json"),
      JSON.stringify({ ...manifest, publishConfig: { registry, "@x:registry": registry } }),
    );
  }
  expect((await run(copy, [...PNPM, "config", "get", "@x:registry"])).trim()).toBe(registry);
});
afterAll(() => {
  server?.close();
  scratch.remove();
});

test("on a fresh clone, `npm start` prints the result alone", async () => {
  expect(await npm("start", "-s", "--", "filter", "-c", "s3:GetObject", "data/iam-actions.txt")).toBe("1\n");
});

test("the next release publishes every package, at the version that its changelog starts with", async () => {
  expect(await release()).toEqual(versionsOf(PUBLISHED));
  for (const name of PUBLISHED) {
    const changelog = readFileSync(join(copy, "packages", name, "CHANGELOG.md"), "utf8");
    expect(changelog.match(/^## (.*)/m)[1]).toBe(manifestOf(name).version);
  }
});

test("that release installs from the registry, with one copy of each package, and works", async () => {
  const names = PUBLISHED.map((name) => `@x/${name}`);
  const folder = await scratch.project("consumer", [
    "--prefer-offline",
    `--@x:registry=${registry}`,
    ...names,
  ]);
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  expect(
    Object.keys(packages)
      .filter((path) => path.includes("@x/"))
      .sort(),
  ).toEqual(names.map((name) => `node_modules/${name}`).sort());
  for (const name of LIBRARIES) await node(folder, "module", withChecks(firstExampleOf(name)));
  await expectCommandToWork(folder);
  const { repository } = JSON.parse(readFileSync(join(folder, "node_modules/@x/cli/package.json"), "utf8"));
  expect(repository).toMatchObject({
    url: "git+https://git.example.test/x/x.git",
    directory: "packages/cli",
  });
});

test("a minor change to @x/version releases it, and the command that bundles it", async () => {
  const version = semver.inc(manifestOf("version").version, "minor");
  const cli = semver.inc(manifestOf("cli").version, "patch");
  expect(await release('"@x/version": minor')).toEqual({ version, cli });
});

test("a major change to @x/expression releases its dependents", async () => {
  const raised = PUBLISHED.map((name) => [
    name,
    semver.inc(manifestOf(name).version, name === "expression" ? "major" : "patch"),
  ]);
  expect(await release('"@x/expression": major')).toEqual(Object.fromEntries(raised));
});
