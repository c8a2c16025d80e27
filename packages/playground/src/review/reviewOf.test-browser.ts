import { expect, test } from "vitest";
import { hardRules } from "../../../../tools/testing/index.js";
import {
  editor,
  expectCodeToHold,
  isInView,
  onPhone,
  openTab,
  page,
  paste,
  textIn,
  texts,
} from "../page.test-setup.js";

const findings = async (kind) =>
  (await page.locator(`.${kind} .finding`).allInnerTexts()).map((text) => text.replace(/\n+/g, " | "));

/** Waits for the review of the text as it is now, and returns its summary. */
async function summary() {
  await page.waitForTimeout(20);
  await expect.poll(() => page.textContent("#relation"), { timeout: 60_000 }).not.toBe("working…");
  return page.textContent("#relation");
}

async function review(format, before, after) {
  await openTab("Review");
  await page.getByLabel("Format").selectOption(format);
  if (before !== undefined) await paste("before", before);
  if (after !== undefined) {
    await page.click("#compare");
    await paste("after", after);
  }
  return summary();
}

test("a pasted file is reviewed alone, and can be compared with an edited copy", async () => {
  await openTab("Review");
  await paste("before", "*.log\ndebug.log");
  await page.getByRole("button", { name: ".gitignore" }).click();
  expect([await summary(), await texts("#changes h3")]).toEqual(["1 finding", ["Lines that do nothing (1)"]]);
  expect(await editor("after").isVisible()).toBe(false);

  await page.getByRole("button", { name: "Compare with an edited copy" }).press("Enter");
  expect(await summary()).toBe("no name gets another result");
  await page.getByRole("textbox", { name: "After" }).press("Control+End");
  await page.keyboard.type("\ndist/");
  expect(await summary()).toBe("1 change, with one example");
  expect(await findings("dead-lines")).toEqual([expect.stringMatching(/^After, line 2: debug.log/)]);
  expect(await expectCodeToHold()).toEqual([["dist/"], ["debug.log: redundant"]]);

  await page.click("#compare");
  await page.getByRole("button", { name: "Compare with your edited copy" }).click();
  expect(await textIn("after")).toBe("*.log\ndebug.log\ndist/");
});

test("a review gives examples with both lines, and marks dead rules on their lines", async () => {
  await review(
    "tokenized",
    "home/+/temp\ncar/#\n!home/+/lock",
    "# all of it\nhome/#\nhome/hall\n!home/+/lock",
  );
  await page.getByLabel("Dialect").selectOption("mqtt");
  await summary();
  expect(await findings("changed")).toEqual([
    "For example home | Before: no line matches | After, line 2: home/#",
    "For example car | Before, line 2: car/# | After: no line matches",
  ]);
  expect(await texts("#after .dead")).toEqual(["home/hall"]);
  expect((await expectCodeToHold())[0]).toEqual(["car", "home"]);
  await paste("before", "a\n\nb/#/c");
  await expect.poll(() => page.textContent("#error p")).toContain("Before, line 3: ");
});

test("the code lists the dead lines of both sides, as the page does", async () => {
  await review("strings", "a*\nab\nac", "a*\nab\nad");
  expect((await findings("dead-lines")).map((each) => each.split(" is ")[0])).toEqual([
    "After, line 2: ab",
    "After, line 3: ad",
    "Before, line 3: ac",
  ]);
  expect(await expectCodeToHold()).toEqual([[], ["ab: shadowed", "ac: shadowed", "ad: shadowed"]]);
});

test.each([
  ["gitignore", "Line 5: !.vscode/tasks.json is blocked by .vscode/ on line 4"],
  ["codeowners", "Line 2: /pkg/db/ @org/data is overridden by /pkg/ @org/platform on line 3"],
  ["dockerignore", "Line 3: **/.env # secrets"],
  ["workflow", "Line 4: ./package.json"],
])("%s opens on an example with a mistake", async (format, finding) => {
  await review(format);
  expect(await findings("reviewing")).toContainEqual(expect.stringContaining(finding));
  expect(await page.isVisible("#rule")).toBe(false);
  await expectCodeToHold();
});

test("the user's own list stays when the format changes", async () => {
  await review("strings", "mine");
  await page.getByLabel("Format").selectOption("gitignore");
  expect(await textIn("before")).toBe("mine");
});

test.each([
  ["* @org/core\n/docs/ @org/writers", "codeowners"],
  ["    paths:\n      - 'src/**'\n      - \"src/a.ts\" # again", "workflow"],
])("%j gets the offer of its format, above any advice", async (text, format) => {
  await review("gitignore", text);
  const [tip, report] = await Promise.all(["#tip", "#report"].map((id) => page.locator(id).boundingBox()));
  expect(tip.y).toBeLessThan(report.y);
  await page.press("#tip .offer", "Enter");
  await summary();
  expect([await page.getByLabel("Format").inputValue(), await textIn("before")]).toEqual([format, text]);
  expect([await page.textContent("#tip"), await page.textContent("#error")]).toEqual(["", ""]);
  if (format === "workflow")
    expect(await findings("dead-lines")).toEqual([expect.stringMatching(/^Line 3: src\/a.ts/)]);
});

test("a finding's button applies its edits, and Undo takes them back", async () => {
  const text = "# editors\n.vscode/\n!.vscode/tasks.json";
  await onPhone();
  await review("gitignore", text);
  await page.getByRole("button", { name: "Apply the edit" }).press("Enter");
  expect([await summary(), await textIn("before")]).toEqual([
    "no findings",
    expect.stringMatching(/^# editors\n.*\.vscode\/\*\n/),
  ]);
  await page.keyboard.press("Control+z");
  expect(await textIn("before")).toBe(text);
});

test("a mark in the editor has the same action", async () => {
  await review("gitignore", "*.log\ndebug.log\ndist/");
  await page.hover("#before .cm-lint-marker");
  await page.locator(".cm-diagnosticAction").click();
  expect(await textIn("before")).toBe("*.log\ndist/");
});

test("a CR inside a line stays there", async () => {
  await review("gitignore", "Icon[\r]\r\n*.log\r\ndebug.log\r\n");
  expect(await page.textContent("#error")).toBe("");
  expect(await findings("reviewing")).toEqual([expect.stringMatching(/^Line 3: debug.log .* line 2/)]);
  await expectCodeToHold();
  expect(await page.textContent("#code")).toContain("Icon[\\r]");
});

test("the last match can win", async () => {
  await review("strings", "*\n!a*", "*\n!a*\nab");
  expect(await findings("warnings")).toEqual([expect.stringContaining("“Last match wins”")]);
  await page.getByLabel("Last match wins").check();
  await summary();
  expect(await findings("changed")).toEqual(["For example ab | Before, line 2: !a* | After, line 3: ab"]);
  expect(await expectCodeToHold()).toEqual([["ab"], []]);
});

const many = (count) => Array.from({ length: count }, (_, i) => `service${i}:Get*`).join("\n");

test("choosing a row goes to its line", async () => {
  await review("strings", many(300), `${many(300)}\nnew`);
  expect(await expectCodeToHold()).toEqual([["new"], []]);
  await page.click(".changed .example");
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe("new");
  expect(await texts("#after .cm-gutterElement")).toContain("301");
});

test("on a phone, every list says how long it is, and the last of 600 findings can be reached", async () => {
  await onPhone();
  await review("strings", `service*\n${many(600)}`);
  expect(await page.textContent("#before-lines")).toBe("601 lines");
  const more = page.locator(".dead-lines > button");
  expect(await more.textContent()).toBe("Show more (580 left)");
  while (await more.isVisible()) await more.press("Enter");
  expect((await findings("dead-lines")).at(-1)).toMatch(/^Line 601: /);
  expect(await page.$eval(".dead-lines ul", (list) => list.scrollHeight - list.clientHeight)).toBe(0);
});

test.each([
  ["s3:Get* #reads", "for a comment, put a space"],
  ['"s3:Get*",', "quotes"],
])("%s gets the command's message", async (rule, message) => {
  await review("strings", `a\n${rule}`);
  expect(await page.textContent("#panel")).toMatch(new RegExp(`Line 2: .*${message}`));
});

test("a line that looks like an expression is refused, unless lines are taken as written", async () => {
  await review("strings", "a\ns3:* & !*:Delete*");
  expect(await page.textContent("#error p")).toMatch(/^Line 2: .*a rule is one pattern/);
  await page.getByRole("button", { name: "Take the lines as written" }).click();
  expect([await summary(), await page.getByLabel("Lines as written").isChecked()]).toEqual([
    "no findings",
    true,
  ]);
});

test("on a phone, an error is in view, and its button corrects the line", async () => {
  await onPhone();
  await review("strings", "a", "# mine\n*\n! s3:**\nb");
  expect(await isInView("#error")).toBe(true);
  await page.click("#error .offer");
  expect(await textIn("after")).toBe("# mine\n*\n!s3:*\nb");
});

test("a hard rule is named, and offline an interrupted review starts again", async () => {
  await page.context().setOffline(true);
  await review("string-pattern", "#".repeat(60), "a");
  await paste("after", hardRules(30).join("\n"));
  await page.getByLabel("Ignore case").check();
  expect(await page.textContent("#relation")).toBe("working…");
  expect(await summary()).toBe("too hard to compare here");
  expect(await findings("warnings")).toContainEqual(expect.stringMatching(/^Before, line 1: .*too hard/));
  await paste("after", "#".repeat(60));
  expect(await summary()).toBe("no name gets another result");
}, 90_000);

test.each([
  ["s3:*\n!*:Delete*", "Allow list (IAM, hosts)"],
  ["*.pem\n**/*.pem", ".dockerignore"],
])("%j gets no findings before its format is known", async (text, label) => {
  await openTab("Review");
  await paste("before", text);
  expect([await summary(), await page.textContent("#changes")]).toEqual(["waiting for the kind of list", ""]);
  await page.getByRole("button", { name: label }).click();
  await summary();
  expect([await textIn("before"), await page.textContent("#tip")]).toEqual([text, ""]);
  expect((await findings("dead-lines")).join()).not.toContain("Line 2");
});

test("text that shows its format is reviewed at once", async () => {
  await openTab("Review");
  await paste("before", "/docs/ @org/writers\n* @org/core");
  expect([await summary(), await page.getByLabel("Format").inputValue()]).toEqual([
    "1 finding",
    "codeowners",
  ]);
});

test("a workflow is compared for each event", async () => {
  const push = "on:\n  push:\n    paths: [src/**]\n  pull_request:\n";
  await review("workflow", `${push}    paths: [src/**]`, push);
  expect(await texts(".changed h3")).toContain("Now starts the workflow on pull_request (1)");
  expect(await findings("changed")).toHaveLength(1);
  await expectCodeToHold();
});

test("a double click applies one edit", async () => {
  await review("gitignore", "*.log\na.log\nb.log\nc.log");
  await page.getByRole("button", { name: "Delete the line" }).first().hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await summary();
  }
  expect(await textIn("before")).toBe("*.log\nb.log\nc.log");
});

test("on a phone, an edit far down keeps the list and the focus in place, and can be undone there", async () => {
  await onPhone();
  await review("strings", `service*\n${many(60)}`);
  await page.locator(".dead-lines > button").click();
  await page.getByRole("button", { name: "Delete the line" }).nth(40).press("Enter");
  await expect.poll(summary).toBe("59 findings");
  expect([await page.locator(".dead-lines .finding").count(), await isInView(":focus")]).toEqual([59, true]);
  expect([await page.textContent("#notice"), await isInView("#notice")]).toEqual([
    "Line 42 is deleted.Undo",
    true,
  ]);
  await page.click("#notice button");
  await expect.poll(summary).toBe("60 findings");
});

test("the keyboard's focus stays in view in long results", async () => {
  await onPhone();
  await paste("candidates", many(100));
  await page.focus("#filter");
  await page.keyboard.press("Tab");
  for (let i = 0; i < 60; i++) await page.keyboard.press("ArrowDown");
  await expect.poll(() => isInView(".row:focus-within")).toBe(true);
});

test("a copy of 22,000 lines draws only those in view", async () => {
  await review("strings", "a");
  await paste("before", many(22_000));
  await page.evaluate(() => {
    window.drawn = 0;
    new MutationObserver((records) => {
      for (const { addedNodes } of records) window.drawn += addedNodes.length;
    }).observe(document.getElementById("after"), { childList: true, subtree: true });
  });
  await page.click("#compare");
  await expect.poll(() => page.textContent("#after-lines")).toMatch(/^22,?000 lines/);
  expect(await page.evaluate(() => window.drawn)).toBeLessThan(2000);
});

test("a review that is too hard does not say that there are no findings", async () => {
  const rules = ["#".repeat(60), ...hardRules(30).map((rule) => `!${rule}`)];
  await review("string-pattern", rules.join("\n"));
  await page.getByLabel("Last match wins").check();
  expect(await summary()).toMatch(/^too hard to finish here/);
}, 90_000);
