import { expect, test } from "vitest";
import { expectCodeToHold, openTab, page, paste, rows, textIn, texts } from "../page.test-setup.js";

async function judge(scheme, range, candidates) {
  await openTab("Versions");
  await page.getByLabel("Scheme").selectOption(scheme);
  await paste("candidates", candidates.replaceAll(" ", "\n"));
  await page.fill("#rule", range);
}

test("versions are sorted and judged by the chosen scheme, and the code prints the newest match", async () => {
  await judge("npm", "^1.2.0", "v1.10.0 latest v1.2.0 v1.11.0-rc.1 v2.0.0");
  expect(await rows()).toEqual([
    "✓v1.2.0",
    "✓v1.10.0",
    "✗v1.11.0-rc.1",
    "✗v2.0.0",
    "✗latestnot a version in the scheme npm",
  ]);
  expect(await page.textContent("#headline")).toBe("Newest match: v1.10.0");
  expect(await expectCodeToHold()).toEqual([["v1.2.0", "v1.10.0"], "v1.10.0"]);
});

test("a higher row that is skipped says why, and hashes and placeholders are not ticked", async () => {
  await judge("natural", ">=20", "20.1.0 22.3.0-alpine 99a1b2c 22.x");
  expect(await page.textContent("#headline")).toMatch(
    /^Newest match: 20.1.0. 22.3.0-alpine is higher, but was skipped: its suffix/,
  );
  expect((await texts(".row .mark")).join("")).toBe("✓✓✗✗");
  expect(await texts(".row small")).toEqual(
    [/^skipped: its suffix/, /hash/, /placeholder/].map((each) => expect.stringMatching(each)),
  );

  await page.fill("#tag", "*-alpine");
  expect(await page.textContent("#headline")).toBe("Newest match: 22.3.0-alpine");
  expect(await expectCodeToHold()).toEqual([["22.3.0"], "22.3.0-alpine"]);
  await page.fill("#tag", "v");
  expect(await page.textContent("#error")).toContain("“Tag” must have exactly one *");
});

test.each([
  ["pep440", ">=1.4,!=1.5.*", "1.5.2", ["✓>=1.4", "✗!=1.5.*"]],
  [
    "npm",
    "^1.2.0",
    "1.3.0-rc.1",
    ["✓^1.2.0", "✗a pre-release counts only if a bound names a pre-release of the same numbers"],
  ],
])("in %s, Why names what refused a version", async (scheme, range, version, reasons) => {
  await judge(scheme, range, version);
  expect(await texts("#tree ul div")).toEqual(reasons);
});

test("a second range is compared with the first", async () => {
  await judge("npm", "~1.2", "1.2.0");
  await page.getByLabel("Second range").fill("^1.2");
  expect(await texts("#comparison li")).toEqual([
    "subset in the scheme npm: the first range lies within the second",
    "in both: 1.2.0",
    "only in the second: 1.3.0",
  ]);
  expect((await expectCodeToHold())[2]).toMatchObject({ relation: "subset" });
  await page.getByLabel("Second range").fill("^^");
  expect([
    await texts("#comparison li"),
    await rows(),
    await page.getAttribute("#second", "aria-invalid"),
  ]).toEqual([[], ["✓1.2.0"], "true"]);
});

test("each scheme opens on an example of its own", async () => {
  await openTab("Versions");
  for (const scheme of await texts("[name=order] option")) {
    await page.getByLabel("Scheme").selectOption(scheme);
    const marks = new Set(await texts(".row .mark"));
    expect([scheme, await page.textContent("#error"), marks.size]).toEqual([scheme, "", 2]);
    expect((await rows()).join()).not.toContain("not a version");
  }
});

test("a typed range stays while the keyboard passes schemes that cannot read it", async () => {
  await judge("natural", "1.2 - 1.5", "1.3.0");
  await page.getByLabel("Second range").fill("^1.0.0");
  const errors = [];
  while ((await page.getByLabel("Scheme").inputValue()) !== "npm") {
    errors.push(await page.textContent("#error"));
    await page.getByLabel("Scheme").press("ArrowDown");
  }
  expect(errors).not.toContain("");
  expect([await page.inputValue("#rule"), await textIn("candidates")]).toEqual(["1.2 - 1.5", "1.3.0"]);
  expect(await page.textContent("#comparison li")).toMatch(/^subset/);
});

test.each([
  ["pep440", ">=2.0.0rc1, <2.0.0", "2.0.0rc2", ["✗>=2.0.0rc1, <2.0.0", "✓>=2.0.0rc1", "✗<2.0.0"]],
  [
    "npm",
    "* || >=1.2.0-rc.1",
    "1.2.0-rc.1",
    ["✗* || >=1.2.0-rc.1", "✗a choice without bounds replaces all others, and takes no pre-release"],
  ],
])("in %s, the tree for %s agrees with the verdict", async (scheme, range, version, tree) => {
  await judge(scheme, range, version);
  expect(await texts("#tree div")).toEqual(tree);
  expect(await texts(".row .mark")).toEqual([tree[0][0]]);
});

test("an empty range takes all versions", async () => {
  await judge("npm", "", "2.0.0 1.0.0");
  expect([await rows(), await page.textContent("#error")]).toEqual([["✓1.0.0", "✓2.0.0"], ""]);
  expect(await expectCodeToHold()).toEqual([["1.0.0", "2.0.0"], "2.0.0"]);
});

test("tags with a prefix get a button that sets Tag", async () => {
  await judge("semver", ">=1.0.0", "release-1.9.0 release-1.11.0");
  await page.getByRole("button", { name: "Set Tag to release-*" }).press("Enter");
  expect(await page.textContent("#headline")).toBe("Newest match: release-1.11.0");
});

test("text that is not a version gets no tree", async () => {
  await openTab("Versions");
  await paste("candidates", "latest");
  await page.fill("#rule", "!1.2.0");
  expect(await page.textContent("#tree")).toBe("This was not tested: not a version in the scheme natural.");
});

test("a typed range stays, even if it equals the example of a scheme", async () => {
  await openTab("Versions");
  await page.fill("#rule", ">=1.2 <2");
  for (let i = 0; i < 4; i++) {
    await page.getByLabel("Scheme").press("ArrowDown");
    expect(await page.inputValue("#rule")).toBe(">=1.2 <2");
  }
});

test("a comparison names its scheme, and offers npm where that answers differently", async () => {
  await openTab("Versions");
  await page.fill("#rule", "^2");
  await page.getByLabel("Second range").fill(">=2.0.0");
  expect(await page.textContent("#comparison li")).toMatch(/^overlap in the scheme natural/);
  await page.getByRole("button", { name: "Use the scheme npm" }).click();
  expect(await page.textContent("#comparison li")).toMatch(/^subset in the scheme npm/);
  expect([await page.inputValue("#rule"), await page.textContent("#tip")]).toEqual(["^2", ""]);
});
