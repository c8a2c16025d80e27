import { expect, test } from "vitest";
import { hardRules } from "../../../../tools/testing/index.js";
import { expectCodeToHold, isInView, onPhone, openTab, page, texts } from "../page.test-setup.js";

const findings = async (kind) =>
  (await page.locator(`.${kind} .finding`).allInnerTexts()).map((text) => text.replace(/\n+/g, " | "));

async function review(patterns, before, after) {
  await openTab("Review");
  await page.getByLabel("Patterns").selectOption(patterns);
  if (before !== undefined) await page.fill("#before", before);
  if (after !== undefined) await page.fill("#after", after);
  await expect.poll(() => page.textContent("#relation")).not.toBe("working…");
}

test("a review gives examples with both lines, and marks dead rules on their lines", async () => {
  await review(
    "tokenized",
    "home/+/temp\ncar/#\n!home/+/lock",
    "# all of it\nhome/#\nhome/hall\n!home/+/lock",
  );
  await page.getByLabel("Dialect").selectOption("mqtt");
  await expect
    .poll(() => findings("changed"))
    .toEqual([
      "For example home | Before: no line matches | After, line 2: home/#",
      "For example car | Before, line 2: car/# | After: no line matches",
    ]);
  expect(await texts("#after-marks .dead")).toEqual(["home/hallshadowed by line 2"]);
  expect(await texts("#after-marks .number")).toEqual(["1", "2", "3", "4"]);
  await expectCodeToHold();
  await page.fill("#before", "a\n\nb/#/c");
  await expect.poll(() => page.textContent("#error p")).toContain("Before, line 3: ");
});

test.each([
  [
    "gitignore",
    "After, line 4: !.vscode/tasks.json is blocked by .vscode/ on line 3",
    "No longer ignored (2)",
  ],
  [
    "codeowners",
    "After, line 2: /pkg/db/ @org/data is overridden by /pkg/ @org/platform on line 3",
    "Other owners (2)",
  ],
])("%s opens on an example with a mistake", async (format, dead, title) => {
  await review(format);
  expect(await findings("dead-lines")).toEqual([expect.stringContaining(dead)]);
  expect(await texts("#changes h3")).toContain(title);
  expect(await page.isVisible("#rule")).toBe(false);
  await expectCodeToHold();
});

test("the user's own lists stay when the format changes", async () => {
  await review("strings", "mine", undefined);
  await page.getByLabel("Patterns").selectOption("gitignore");
  expect(await page.inputValue("#before")).toBe("mine");
});

test("the last match can win", async () => {
  await review("strings", "*\n!a*", "*\n!a*\nab");
  expect(await findings("warnings")).toEqual([expect.stringContaining("“Last match wins”")]);
  await page.getByLabel("Last match wins").check();
  await expect
    .poll(() => findings("changed"))
    .toEqual(["For example ab | Before, line 2: !a* | After, line 3: ab"]);
  expect(await expectCodeToHold()).toEqual(['{"changes":1,"dead":0}']);
});

const many = Array.from({ length: 300 }, (_, i) => `service${i}:Get*`).join("\n");

test("choosing a row goes to its line", async () => {
  await review("strings", many, `${many}\nnew`);
  await page.click(".changed .example");
  const selected = await page.$eval("#after:focus", (field) =>
    field.value.slice(field.selectionStart, field.selectionEnd),
  );
  expect(selected).toBe("new");
  await expect.poll(() => texts("#after-marks .number")).toContain("301");
});

test("the code for long lists gives the page's answer", async () => {
  await review("strings", many, `${many}\nnew`);
  expect(await expectCodeToHold()).toEqual(['{"changes":1,"dead":0}']);
});

test.each([
  ["s3:Get*  # reads", "a comment needs its own line"],
  ["s3:* & !*:Delete*", "a rule is one pattern"],
  ['"s3:Get*",', "quotes are read as part of the pattern"],
])("%s gets the command's warning", async (rule, warning) => {
  await review("strings", "a", `a\n${rule}`);
  expect(await findings("warnings")).toEqual([
    expect.stringMatching(new RegExp(`^After, line 2: .*${warning}`)),
  ]);
});

test("on a phone, an error is in view, and its button corrects the line", async () => {
  await onPhone();
  await review("strings", "a", "# mine\n*\n! s3:**\nb");
  expect(await isInView("#error")).toBe(true);
  await page.click("#fix");
  expect(await page.inputValue("#after")).toBe("# mine\n*\n!s3:*\nb");
});

test("a hard question leaves the page usable", async () => {
  await openTab("Review");
  await page.getByLabel("Patterns").selectOption("string-pattern");
  await page.fill("#before", "#".repeat(60));
  await page.fill("#after", hardRules(30).join("\n"));
  await page.getByLabel("Ignore case").check();
  expect(await page.textContent("#relation")).toBe("working…");
  await expect
    .poll(() => page.textContent("#error"), { timeout: 60_000 })
    .toBe("Before, line 1: This rule is too hard to review here");
});
