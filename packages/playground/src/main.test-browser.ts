import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeEach, expect, test } from "vitest";
import { realList } from "../../../tools/testing/index.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const server = await preview({ root, preview: { host: "127.0.0.1", port: 0 } });
const [home] = server.resolvedUrls.local;
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
let page: Page;
let troubles: unknown[];

beforeEach(async () => {
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  troubles = [];
  page.on("pageerror", (error) => troubles.push(error));
  page.on("console", (message) => troubles.push(message.text()));
  page.on("request", (request) => request.url().startsWith(home) || troubles.push(request.url()));
  await page.goto(home);
  await page.waitForSelector(".row");
});
afterEach(async () => {
  await page.close();
  expect(troubles).toEqual([]);
});
afterAll(() => Promise.all([browser.close(), server.close()]));

const texts = (selector) => page.locator(selector).allTextContents();
const openTab = (name) => page.getByRole("tab", { name, exact: true }).click();
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

/** Runs the code on the page, and compares its result with the comment that shows it. */
async function expectCodeToHold() {
  const code = await page.textContent("#code");
  const program = code.replace(
    /^(.*); \/\/ .*$/m,
    (_, call) => `process.stdout.write(String(JSON.stringify(${call})))`,
  );
  const result = execFileSync(process.execPath, ["--input-type=module"], {
    cwd: root,
    input: program,
    encoding: "utf8",
  });
  expect(result).toBe(code.match(/; \/\/ (.*)$/m)[1]);
}

test.each([
  ["Strings", "✓✓✗✓✗✗", []],
  ["Tokenized", "✓✓✓✗✗", ["io", "IO"]],
  ["String pattern", "✓✓✓✗✗", ["m", "5", "", ""]],
  ["Parameters", "✓✓✗✗", []],
  ["Versions", "✓✓✗✓✓✗✓✗", []],
])("%s opens on an example", async (name, marks, captures) => {
  await openTab(name);
  expect((await texts(".column:first-child .mark")).join("")).toBe(marks);
  expect(await texts(".row:first-child .capture")).toEqual(captures);
  await expectCodeToHold();
});

test("versions stand in three orders", async () => {
  await openTab("Versions");
  await page.fill("#candidates", "1.0.0\n1.0.0-sp1\n1.0.0-rc1");
  expect((await texts(".row .text")).join(" ").replaceAll("1.0.0", "1")).toBe(
    "1-rc1 1 1-sp1 1 1-rc1 1-sp1 1-rc1 1-sp1 1",
  );
});

test("an unknown constructor is named", async () => {
  await openTab("Parameters");
  await page.fill("#candidates", "String, Eror");
  expect(await texts(".row small")).toEqual(['"Eror" is no built-in constructor']);
});

test("the keyboard reaches the tabs and each candidate's tree", async () => {
  await page.focus("#filter");
  for (const key of ["Tab", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  expect(await texts("#tree div")).toEqual([
    "✗s3:* & !*:Delete* | iam:Get*",
    "✗s3:* & !*:Delete*",
    "✓s3:*",
    "✗!*:Delete*",
    "✓*:Delete*",
    "✗iam:Get*",
  ]);
  await page.press("#strings", "ArrowLeft");
  expect(await texts("[aria-selected=true]:focus")).toEqual(["Versions"]);
});

test("an error is underlined at its offset, and no stale result stays", async () => {
  await page.fill("#rule", "a & (b");
  expect([await texts("#error mark"), await texts(".row")]).toEqual([["("], []]);
  expect(await page.textContent("#error p")).toContain("never closed");
  await page.fill("#rule", "a & (b)");
  expect(await page.textContent("#error")).toBe("");
});

test("text stays text, on the page and in the code", async () => {
  const candidate = '<img src=x onerror="alert(`$&\\`)">';
  await page.fill("#rule", '<img*"*');
  await page.fill("#candidates", candidate);
  expect([await texts(".row .text"), await page.locator("img").count()]).toEqual([[candidate], 0]);
  await expectCodeToHold();
  await page.click("#copy");
  await expect.poll(clipboard).toBe(await page.textContent("#code"));
});

test("a shared link restores the rule, the options and the candidates", async () => {
  await openTab("Tokenized");
  await page.getByLabel("Delimiter").fill("/");
  await page.getByLabel("Ignore case").check();
  await page.fill("#rule", "API/*");
  await page.fill("#candidates", "api/🦊\napi/a/b");
  await page.click("#share");
  await page.getByText("The link is copied.").waitFor();
  const link = await clipboard();
  await page.goto("about:blank");
  await page.goto(link);
  await expect.poll(() => texts(".row")).toEqual(["✓api/🦊🦊", "✗api/a/b"]);
  expect(await page.getByLabel("Ignore case").isChecked()).toBe(true);

  await page.goto(link.slice(0, -9));
  await expect.poll(() => page.textContent("#notice")).toContain("damaged");
  expect(await texts("[aria-selected=true]")).toEqual(["Strings"]);
});

test("20,000 lines are all judged, and drawn a page at a time", async () => {
  const names = realList("iam-actions").slice(0, 20_000);
  await page.evaluate((text) => navigator.clipboard.writeText(text), names.join("\n"));
  await page.press("#candidates", "Control+a");
  await page.press("#candidates", "Control+v");
  await page.fill("#rule", "*:Get*");
  const count = names.filter((name) => name.includes(":Get")).length;
  expect(await page.textContent("#summary")).toBe(`${count} of 20000 match`);
  await page.selectOption("#filter", "yes");
  await page.click("#more");
  expect([await page.locator(".row").count(), await page.locator(".row .no").count()]).toEqual([400, 0]);
});

test("nothing overflows a phone, in either colour scheme", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  const backgrounds = new Set();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    }
  }
  expect(backgrounds.size).toBe(2);
});
