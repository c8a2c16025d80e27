// Each browser test gets a fresh page, which must log nothing and load nothing from elsewhere.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeEach, expect } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const server = await preview({ root, preview: { host: "127.0.0.1", port: 0 } });
export const [home] = server.resolvedUrls.local;
export const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
export let page: Page;
let troubles: unknown[];

beforeEach(async () => {
  page = await (await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] })).newPage();
  troubles = [];
  page.on("pageerror", (error) => troubles.push(error));
  page.on("console", (message) => troubles.push(message.text()));
  page.on(
    "request",
    (request) => request.url().replace("blob:", "").startsWith(home) || troubles.push(request.url()),
  );
  await page.goto(home);
  await page.waitForSelector(".row");
});
afterEach(async () => {
  await page.context().close();
  expect(troubles).toEqual([]);
});
afterAll(() => Promise.all([browser.close(), server.close()]));

export const texts = (selector) => page.locator(selector).allTextContents();
export const openTab = (name) => page.getByRole("tab", { name, exact: true }).click();
export const rows = () => texts(".row");
export const pick = (text) => page.locator(".row", { has: page.getByText(text, { exact: true }) }).click();
export const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

/** The editable part of a list's field. */
export const editor = (name) => page.locator(`#${name} .cm-content`);

/** The lines of a list that are in view. */
export const textIn = async (name) => (await texts(`#${name} .cm-line`)).join("\n");

/** Replaces a list as a user would, and waits until the page has read it. */
export async function paste(name, text) {
  await editor(name).press("Control+a");
  if (text) {
    await page.evaluate((own) => navigator.clipboard.writeText(own), text);
    await page.keyboard.press("Control+v");
  } else await page.keyboard.press("Delete");
  await page.evaluate(
    (pause) => new Promise((done) => setTimeout(done, pause)),
    text.length > 1e5 ? 300 : 10,
  );
}

/** Runs the code that the page copies, and compares what it prints with its comments. Returns the printed values. */
export async function expectCodeToHold() {
  await page.click("#copy");
  await page.getByText("The code is copied.").waitFor();
  const code = await clipboard();
  const output = execFileSync(process.execPath, ["--input-type=module"], {
    cwd: root,
    input: code,
    encoding: "utf8",
  });
  const shown = Array.from(code.matchAll(/^console\.log.*; \/\/ (.*)$/gm), (match) => match[1]);
  expect(output.trimEnd().split("\n")).toEqual(shown);
  return shown.map((each) => (each === "undefined" ? undefined : JSON.parse(each)));
}

/** Whether all of an element can be seen without scrolling. */
export const isInView = (selector) =>
  page.$eval(selector, (each) => {
    const { top, bottom, height } = each.getBoundingClientRect();
    return height > 0 && top >= -1 && bottom <= innerHeight + 1;
  });

export const onPhone = () => page.setViewportSize({ width: 360, height: 640 });
