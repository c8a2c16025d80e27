import { expect, test } from "vitest";
import { realList } from "../../../tools/testing/index.js";
import {
  clipboard,
  editor,
  expectCodeToHold,
  isInView,
  onPhone,
  openTab,
  page,
  paste,
  pick,
  rows,
  texts,
} from "./page.test-setup.js";

test.each([
  ["Strings", "✓✓✗✓✗✗", []],
  ["Tokenized", "✓✓✗✗", ["", "main"]],
  ["String pattern", "✓✓✓✗✗", ["m", "5", "", ""]],
  ["Parameters", "✓✓✗✗", []],
  ["Versions", "✓✓✗✓✓✗✓✗", []],
])("%s opens on an example", async (name, marks, captures) => {
  await openTab(name);
  expect((await texts(".row .mark")).join("")).toBe(marks);
  expect(await texts(".row:first-child .capture")).toEqual(captures);
  const printed = await expectCodeToHold();
  if (name === "Parameters") expect(printed).toEqual([...marks].map((mark) => mark === "✓"));
  else expect(printed[0]).toEqual(await texts(".row:has(.yes) .text"));
});

test("a dialect takes the place of the delimiter", async () => {
  await openTab("Tokenized");
  await page.getByLabel("Dialect").selectOption("globstar");
  await paste("candidates", "src/a/b.ts\nsrc/../b.ts");
  await page.fill("#rule", "src/**");
  expect(await rows()).toEqual([
    "✓src/a/b.tsa/b.ts",
    "✗src/../b.tsnot valid in globstar: it has a .. segment, so resolve it first",
  ]);
  await pick("src/../b.ts");
  expect(await page.textContent("#tree")).toContain("it has a .. segment");
  expect(await page.getByLabel("Delimiter").isVisible()).toBe(false);
  await expectCodeToHold();
});

test("the tree says which parameter failed, or that there are too few", async () => {
  await openTab("Parameters");
  await paste("candidates", "Number, Error\nstring, Error, number\nString");
  await page.fill("#rule", "string, .., Error+");
  const trees = [];
  for (const candidate of ["Number, Error", "string, Error, number", "String"]) {
    await pick(candidate);
    trees.push((await texts("#tree ul div")).join(" "));
  }
  expect(trees).toEqual([
    "✗string ✗argument 1 is Number ✓Error+",
    "✓string ✗Error+ ✗argument 3 is number",
    "✓string ✗Error+ ✗no argument is left for it ✗too few parameters",
  ]);
});

test("candidates are read as the rule reads them", async () => {
  await openTab("Parameters");
  await paste("candidates", "string[]\nstring, Error\nnull\nnumber");
  await page.fill("#rule", "string | string[] | null, ...Error");
  expect(await rows()).toEqual(["✓string[]", "✓string, Error", "✓null", "✗number"]);
  await expectCodeToHold();
});

test("without a valid rule there is no code to copy", async () => {
  await page.fill("#rule", "a &");
  expect(await page.isDisabled("#copy")).toBe(true);
});

test("a search finds a name, belongs to its tab, and says if nothing is left", async () => {
  await paste("candidates", realList("iam-actions").join("\n"));
  await page.fill("#search", "s3:deletebucketp ");
  expect(await rows()).toEqual(["✗s3:DeleteBucketPolicy"]);
  expect(await page.textContent("#hits")).toBe("0 of 1 search hits match");
  await page.selectOption("#filter", "yes");
  expect(await page.textContent("#results")).toBe("The search and the filter leave no results.");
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
  await paste("candidates", "  s3:Get ");
  expect(await texts(".row .space")).toEqual(["  ", " "]);
});

test("a list has a label, and Tab leaves it", async () => {
  await page.getByRole("textbox", { name: "Candidates" }).press("Tab");
  expect(await page.evaluate(() => document.activeElement.id)).toBe("search");
  await page.keyboard.press("Shift+Tab");
  expect(await editor("candidates").evaluate((each) => each === document.activeElement)).toBe(true);
});

test("an unknown constructor is named", async () => {
  await openTab("Parameters");
  await paste("candidates", "String, Eror");
  expect(await texts(".row small")).toEqual(['"Eror" is not a built-in type']);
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
  await paste("candidates", candidate);
  expect([await texts(".row .text"), await page.locator("img").count()]).toEqual([[candidate], 0]);
  await expectCodeToHold();
  expect(await clipboard()).toBe(await page.textContent("#code"));
});

test("20,000 lines are all judged, and drawn a page at a time", async () => {
  const names = realList("iam-actions").slice(0, 20_000);
  await paste("candidates", names.join("\n"));
  expect(await page.locator("#candidates .cm-line").count()).toBeLessThan(200);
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

test("Why says that a wildcard does not match a topic that starts with $", async () => {
  await openTab("Tokenized");
  await page.getByLabel("Dialect").selectOption("mqtt");
  await page.fill("#rule", "# | a");
  await paste("candidates", "$SYS/x");
  expect(await texts("#tree ul div")).toEqual([
    "✗#",
    expect.stringContaining("never matches a topic that starts with $"),
    "✗a",
  ]);
});

test("an error with a fix has a button that applies it", async () => {
  await page.fill("#rule", "a | s3:**");
  await page.getByRole("button", { name: "Change to a | s3:*" }).click();
  expect([await page.inputValue("#rule"), await page.textContent("#error")]).toEqual(["a | s3:*", ""]);
});

test("on a phone, choosing a row brings Why into view", async () => {
  await onPhone();
  await pick("s3:PutObject");
  expect(await isInView("#why")).toBe(true);
});

async function tryGlob(rule, candidates = "src/a.ts\npackage.json\nREADME.md") {
  await openTab("Tokenized");
  await page.getByLabel("Dialect").selectOption("globstar");
  await paste("candidates", candidates);
  await page.fill("#rule", rule);
}

test("a glob whose alternatives differ in their wildcards has results, without captures", async () => {
  await tryGlob("{**/*.ts,package.json}");
  expect(await rows()).toEqual(["✓src/a.ts", "✓package.json", "✗README.md"]);
  expect(await expectCodeToHold()).toEqual([["src/a.ts", "package.json"]]);
});

test.each(["src/**.ts", `${"long-folder/".repeat(8)}**.ts`])(
  "%s has a button for each reading",
  async (rule) => {
    await tryGlob(rule);
    const results = [];
    for (const i of [0, 1]) {
      await page.fill("#rule", rule);
      await page.locator("#error .offer").nth(i).press("Enter");
      results.push([await page.inputValue("#rule"), await page.textContent("#error")]);
    }
    expect(results.sort()).toEqual([
      [rule.replace("**", "**/*"), ""],
      [rule.replace("**", "*"), ""],
    ]);
  },
);

test("a glob that is read with a plain delimiter has a button that chooses globstar", async () => {
  await openTab("Tokenized");
  await page.getByLabel("Dialect").selectOption("");
  await page.getByLabel("Delimiter").fill("/");
  await paste("candidates", "src/a.ts");
  await page.fill("#rule", "src/**/*.{js,ts}");
  expect(await texts(".offer")).toEqual(["Choose the dialect globstar"]);
  await page.click(".offer");
  expect([await page.inputValue("#rule"), await texts(".row .mark")]).toEqual(["src/**/*.{js,ts}", ["✓"]]);
});

test("on a phone, typing in Search does not scroll to an error", async () => {
  await onPhone();
  await page.fill("#rule", "a &");
  await page.focus("#search");
  await page.evaluate(() => document.activeElement.scrollIntoView());
  const position = await page.evaluate(() => scrollY);
  await page.keyboard.type("abc");
  expect([await isInView("#error"), await page.evaluate(() => scrollY)]).toEqual([false, position]);
});

test("Tokenized opens on globs, and says so", async () => {
  await openTab("Tokenized");
  expect(await page.textContent("#hint")).toMatch(/^Globs: /);
  await paste("candidates", "src/x.ts\nsrc/a/x.ts\nx.js");
  await page.fill("#rule", "src/*.ts | *.[jt]s");
  expect((await texts(".row .mark")).join("")).toBe("✓✗✓");
});

test.each([
  ["mqtt", "home/R&D/+", "home/R&D/temp\nhome/R/temp"],
  ["globstar", "!(x).ts", "a.ts\nx.ts"],
  ["globstar", "(src|lib)/*.ts", "lib/a.ts\ntest/a.ts"],
])("in %s, %s can be read as one pattern", async (dialect, rule, candidates) => {
  await openTab("Tokenized");
  await page.getByLabel("Dialect").selectOption(dialect);
  await paste("candidates", candidates);
  await page.fill("#rule", rule);
  await page.getByRole("button", { name: "Read it as one pattern" }).click();
  expect([(await texts(".row .mark")).join(""), await texts(".offer")]).toEqual(["✓✗", []]);
  await expectCodeToHold();
});

test("an empty rule is no error", async () => {
  await page.fill("#rule", "");
  expect([await page.textContent("#error"), await page.getAttribute("#rule", "aria-invalid")]).toEqual([
    "",
    "false",
  ]);
});

test("a button that removes a character names it", async () => {
  await tryGlob(`${"long-folder/".repeat(8)}*.{js, ts}`);
  expect(await texts(".offer")).toEqual(["Rewrite it without the space", "Rewrite it to match the space"]);
});

test("the code prints every match", async () => {
  const names = Array.from({ length: 150 }, (_, i) => `s3:Get${i}`);
  await paste("candidates", names.join("\n"));
  expect((await expectCodeToHold())[0]).toEqual(names);
});

test("the code runs in Node, even for a type that only a browser has", async () => {
  await openTab("Parameters");
  await paste("candidates", "HTMLElement\nString");
  await page.fill("#rule", "Element+");
  expect(await expectCodeToHold()).toEqual([true, false]);
});
