import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeEach, expect, test } from "vitest";
import { hardRules, realList } from "../../../tools/testing/index.js";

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
const rows = () => texts(".row");
const pick = (text) => page.locator(".row", { has: page.getByText(text, { exact: true }) }).click();
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

const run = (input) =>
  execFileSync(process.execPath, ["--input-type=module"], { cwd: root, input, encoding: "utf8" });

/** Runs the code on the page, and compares its result with the comment that shows it. */
async function expectCodeToHold() {
  const code = await page.textContent("#code");
  const program = code.replace(
    /^(.*); \/\/ .*$/m,
    (_, call) => `process.stdout.write(String(JSON.stringify(${call})))`,
  );
  expect(run(program)).toBe(code.match(/; \/\/ (.*)$/m)[1]);
}

test.each([
  ["Strings", "✓✓✗✓✗✗", []],
  ["Tokenized", "✓✓✓✗✗", ["io", "IO"]],
  ["String pattern", "✓✓✓✗✗", ["m", "5", "", ""]],
  ["Parameters", "✓✓✗✗", []],
  ["Versions", "✓✓✗✓✓✗✓✗", []],
])("%s opens on an example", async (name, marks, captures) => {
  await openTab(name);
  expect((await texts(".row .mark")).join("")).toBe(marks);
  expect(await texts(".row:first-child .capture")).toEqual(captures);
  await expectCodeToHold();
});

test("versions show the chosen scheme alone, and name the newest match", async () => {
  await openTab("Versions");
  await page.fill("#candidates", "v1.10.0\nlatest\nv1.2.0\nv1.11.0-rc.1\nv2.0.0");
  await page.fill("#rule", "^1.2.0");
  const skipped = (name) => `✗latestno version in the scheme ${name}`;
  expect(await rows()).toEqual(["✓v1.2.0", "✓v1.10.0", "✓v1.11.0-rc.1", "✗v2.0.0", skipped("natural")]);
  await page.selectOption("[name=order]", "npm");
  expect(await rows()).toEqual(["✓v1.2.0", "✓v1.10.0", "✗v1.11.0-rc.1", "✗v2.0.0", skipped("npm")]);
  expect(await page.textContent("#headline")).toBe("Newest match: v1.10.0");
  const program = `${await page.textContent("#code")}\nconsole.log(sorted(["latest", "2.0.0", "1.0.0"]).join());`;
  expect(run(program)).toBe("1.0.0,2.0.0\n");
});

test("text that is no version gets no tree", async () => {
  await openTab("Versions");
  await page.fill("#candidates", "latest");
  await page.fill("#rule", "!1.2.0");
  expect(await page.textContent("#tree")).toBe("No rule can match this: no version in the scheme natural.");
});

test("a dialect takes the place of the delimiter", async () => {
  await openTab("Tokenized");
  await page.getByLabel("Dialect").selectOption("globstar");
  await page.fill("#candidates", "src/a/b.ts\nsrc/../b.ts");
  await page.fill("#rule", "src/**");
  expect(await rows()).toEqual(["✓src/a/b.tsa/b.ts", "✗src/../b.tsno candidate in globstar"]);
  expect(await page.getByLabel("Delimiter").isVisible()).toBe(false);
  await expectCodeToHold();
});

test("the tree says which parameter failed, or that there are too few", async () => {
  await openTab("Parameters");
  await page.fill("#candidates", "Number, Error\nString, Date\nString");
  await page.fill("#rule", "string, .., Error+");
  const trees = [];
  for (const candidate of ["Number, Error", "String, Date", "String"]) {
    await pick(candidate);
    trees.push((await texts("#tree ul div")).join(" "));
  }
  expect(trees).toEqual(["✗string ✓Error+", "✓string ✗Error+", "✓string ✗Error+ ✗too few parameters"]);
});

test("candidates are read as the rule reads them", async () => {
  await openTab("Parameters");
  await page.fill("#candidates", "string[]\nstring, Error\nnull\nnumber");
  await page.fill("#rule", "string | string[] | null, ...Error");
  expect(await rows()).toEqual(["✓string[]", "✓string, Error", "✓null", "✗number"]);
  await expectCodeToHold();
});

test("every tab's work outlives a reload, and going back and forward", async () => {
  await page.fill("#rule", "mine*");
  await openTab("Versions");
  await page.fill("#rule", "^7");
  const expectKept = async () => {
    await expect.poll(() => page.inputValue("#rule")).toBe("^7");
    await openTab("Strings");
    expect(await page.inputValue("#rule")).toBe("mine*");
    await openTab("Versions");
  };
  await page.reload();
  await expectKept();
  await page.goBack();
  await page.goForward();
  await expectKept();
  await page.goto(`${home}#v1=damaged`);
  await expectKept();
});

test("undo stays in its tab", async () => {
  const own = await page.inputValue("#candidates");
  await page.fill("#candidates", "");
  await openTab("Versions");
  const other = await page.inputValue("#candidates");
  await page.press("#candidates", "Control+z");
  expect(await page.inputValue("#candidates")).toBe(other);
  await openTab("Strings");
  await page.keyboard.press("Control+z");
  expect(await page.inputValue("#candidates")).toBe(own);
  await page.keyboard.press("Control+Shift+z");
  expect(await page.inputValue("#candidates")).toBe("");
});

test("without a valid rule there is no code to copy", async () => {
  await page.fill("#rule", "a &");
  expect(await page.isDisabled("#copy")).toBe(true);
});

test("a search finds a name, belongs to its tab, and says if nothing is left", async () => {
  await page.$eval(
    "#candidates",
    (field, value) => Object.assign(field, { value }),
    realList("iam-actions").join("\n"),
  );
  await page.fill("#search", "s3:deletebucketp");
  expect(await rows()).toEqual(["✗s3:DeleteBucketPolicy"]);
  await page.selectOption("#filter", "yes");
  expect(await page.textContent("#results")).toBe("No candidate fits the search and the filter.");
  await openTab("Versions");
  expect([await page.inputValue("#search"), await page.inputValue("#filter")]).toEqual(["", ""]);
});

test("at 1280×800, Why stands beside the rows", async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await pick("s3:DeleteBucket");
  const [results, tree] = [
    await page.locator("#results").boundingBox(),
    await page.locator("#tree").boundingBox(),
  ];
  expect(tree.x).toBeGreaterThan(results.x + results.width);
  expect(tree.y + tree.height).toBeLessThan(800);
});

test("a link keeps the chosen row and the filter, and its notice closes", async () => {
  await page.selectOption("#filter", "no");
  await pick("iam:PassRole");
  await page.click("#share");
  await page.getByText("The link is copied.").waitFor();
  const [notice, tabs] = [
    await page.locator("#notice").boundingBox(),
    await page.locator("#tabs").boundingBox(),
  ];
  expect(notice.y + notice.height).toBeLessThanOrEqual(tabs.y);
  const fresh = await browser.newPage();
  await fresh.goto(await clipboard());
  await expect.poll(() => fresh.textContent("#chosen")).toBe("iam:PassRole");
  expect(await fresh.inputValue("#filter")).toBe("no");
  await fresh.close();
  await page.getByText("The link is copied.").waitFor({ state: "detached" });
});

test.each([
  ["", "“One character” must be one character", ["single"]],
  ["#", "must differ", ["single", "digit"]],
])("the option %j is named and marked, and not the rule", async (value, message, fields) => {
  await openTab("String pattern");
  await page.getByLabel("One character").fill(value);
  expect(await page.textContent("#error")).toContain(message);
  expect(await page.$$eval("[aria-invalid=true]", (all) => all.map((each) => each.name))).toEqual(fields);
});

test("spaces at a candidate's ends can be seen", async () => {
  await page.fill("#candidates", "  s3:Get ");
  expect(await texts(".row .space")).toEqual(["  ", " "]);
});

test("text that is inserted line by line is not drawn for each line", async () => {
  const draws = await page.evaluate(async () => {
    let count = 0;
    new MutationObserver((records) => {
      count += records.length;
    }).observe(document.getElementById("results"), { childList: true });
    document.getElementById("candidates").select();
    document.execCommand("insertText", false, "name\n".repeat(100));
    await new Promise((resolve) => setTimeout(resolve, 100));
    return count;
  });
  expect([draws, await page.textContent("#summary")]).toEqual([2, "0 of 100 match"]);
});

test("a review gives examples, and marks dead rules on their lines", async () => {
  await openTab("Review");
  await page.getByLabel("Patterns").selectOption("tokenized");
  await page.getByLabel("Dialect").selectOption("mqtt");
  await page.fill("#before", "home/+/temp\ncar/#");
  await page.fill("#after", "# all of it\nhome/#\nhome/hall");
  await expect
    .poll(() => texts("#changes li"))
    .toEqual([
      "home by line 2, home/#",
      "home/hall by line 3, home/hall",
      "car by line 2, car/#",
      "home/hall after, line 3: shadowed by line 2",
    ]);
  expect(await texts("#after-marks .dead")).toEqual(["home/hallshadowed by line 2"]);
  await expectCodeToHold();
  await page.fill("#before", "a\n\nb/#/c");
  await expect.poll(() => page.textContent("#error p")).toContain("Before, line 3: ");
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

test("an unknown constructor is named", async () => {
  await openTab("Parameters");
  await page.fill("#candidates", "String, Eror");
  expect(await texts(".row small")).toEqual(['"Eror" is no built-in type']);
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
  expect(await texts("[aria-selected=true]:focus")).toEqual(["Review"]);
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
  expect(await texts("[aria-selected=true]")).toEqual(["Tokenized"]);
  expect(await page.inputValue("#rule")).toBe("API/*");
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
      const small = await page.$$eval("button, select, input, .row", (all) =>
        all
          .filter((each) => each.offsetParent && each.type !== "radio" && each.offsetHeight < 40)
          .map((each) => each.outerHTML),
      );
      expect(small).toEqual([]);
      expect(await page.$eval("#summary", (each) => each.scrollWidth <= each.clientWidth)).toBe(true);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    }
  }
  expect(backgrounds.size).toBe(2);
});
