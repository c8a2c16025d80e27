import { expect, test } from "vitest";
import {
  browser,
  clipboard,
  editor,
  home,
  isInView,
  onPhone,
  openTab,
  page,
  paste,
  pick,
  textIn,
  texts,
} from "../page.test-setup.js";
import { readLink, writeLink } from "./link.js";
import { BLANK } from "./State.js";

const rule = () => page.inputValue("#rule");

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
  const own = [await rule(), await textIn("candidates")];
  await paste("candidates", "");
  await page.fill("#rule", "mine");
  await openTab("Versions");
  const other = [await rule(), await textIn("candidates")];
  await editor("candidates").press("Control+z");
  await page.press("#rule", "Control+z");
  expect([await rule(), await textIn("candidates")]).toEqual(other);
  await openTab("Strings");
  await page.getByRole("button", { name: "Undo" }).click();
  expect([await rule(), await textIn("candidates")]).toEqual(["mine", own[1]]);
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

test("a shared link restores the rule, the options and the candidates", async () => {
  await openTab("Tokenized");
  await page.getByLabel("Dialect").selectOption("");
  await page.getByLabel("Delimiter").fill("/");
  await page.getByLabel("Ignore case").check();
  await page.fill("#rule", "API/*");
  await paste("candidates", "api/🦊\napi/a/b");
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

const linkTo = async (fields) => home + (await writeLink({ ...BLANK, ...fields }));

test.each([0, 500])(
  "Back returns to a rule that was edited %i ms before another link was opened",
  async (pause) => {
    const other = await linkTo({ rule: "other*" });
    await page.fill("#rule", "mine*");
    await page.waitForTimeout(pause);
    await page.goto(other);
    await expect.poll(rule).toBe("other*");
    await page.goBack();
    await expect.poll(rule).toBe("mine*");
    await page.reload();
    await expect.poll(rule).toBe("mine*");
    await page.goForward();
    await expect.poll(rule).toBe("other*");
  },
);

test("the notice about a damaged link is in view, and a good link clears it", async () => {
  await onPhone();
  await page.locator("#code").scrollIntoViewIfNeeded();
  await page.goto(`${home}#v2=damaged`);
  await page.getByText("This link is damaged").waitFor();
  expect(await isInView("#notice")).toBe(true);
  await page.goto(await linkTo({ rule: "good" }));
  await expect.poll(rule).toBe("good");
  expect(await page.textContent("#notice")).toBe("");
});

const reviewed = () => textIn("before");
const selectedTab = () => page.textContent("[aria-selected=true]");

test("an edit made after a link was opened outlives Back and Forward", async () => {
  await openTab("Review");
  await paste("before", "first");
  await page.goto(await linkTo({ rule: "other*" }));
  await expect.poll(selectedTab).toBe("Strings");
  await openTab("Review");
  await paste("before", "later");
  await openTab("Versions");
  await page.goBack();
  await expect.poll(selectedTab).toBe("Review");
  expect(await reviewed()).toBe("first");
  await page.goForward();
  await expect.poll(selectedTab).toBe("Versions");
  await openTab("Review");
  expect(await reviewed()).toBe("later");
});

test("a link to a review leaves one's own review in the entry before it", async () => {
  await openTab("Review");
  await paste("before", "mine");
  await openTab("Strings");
  await page.goto(await linkTo({ tab: "review", before: "theirs" }));
  await expect.poll(reviewed).toBe("theirs");
  await page.goBack();
  await expect.poll(selectedTab).toBe("Strings");
  await openTab("Review");
  expect(await reviewed()).toBe("mine");
});

test("5.5 MB in one tab are saved, and so are the other tabs", async () => {
  await paste("candidates", `${"n".repeat(109)}\n`.repeat(50_000));
  await openTab("Versions");
  await page.fill("#rule", "^7");
  await page.waitForTimeout(1000);
  await page.reload();
  await expect.poll(rule).toBe("^7");
  await openTab("Strings");
  expect([await page.textContent("#summary"), await page.isVisible("#unsaved")]).toEqual([
    "0 of 50000 match",
    false,
  ]);
});

test("the page says when a save fails, until one works", async () => {
  await page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await page.fill("#rule", "mine");
  await page.waitForSelector("#unsaved");
  await page.evaluate(() => Object.assign(IDBObjectStore.prototype, { put: window.put }) && undefined);
  await page.fill("#rule", "mine*");
  await page.waitForSelector("#unsaved", { state: "hidden" });
  await page.reload();
  await expect.poll(rule).toBe("mine*");
});

test("drafts that a page of link format 3 left in the session storage open", async () => {
  const fresh = await browser.newPage();
  const states = [
    { tab: "review", language: "strings", before: "old", after: "new" },
    { tab: "version", rule: "^7" },
  ].map((fields) => ({ ...BLANK, ...fields, verbatim: undefined, compares: undefined }));
  await fresh.addInitScript((drafts) => sessionStorage.setItem("drafts", drafts), JSON.stringify({ states }));
  await fresh.goto(home);
  await expect.poll(() => fresh.inputValue("#rule")).toBe("^7");
  await fresh.click("#review");
  expect(await fresh.locator(".reviewing .cm-line").allInnerTexts()).toEqual(["old", "new"]);
  await fresh.close();
});

test("a link does not hold an edited copy that is hidden", async () => {
  await openTab("Review");
  await paste("before", "private");
  await page.click("#compare");
  await paste("after", "private, edited");
  await page.click("#compare");
  await paste("before", "public");
  await page.click("#share");
  await page.getByText("The link is copied.").waitFor();
  const shared = await readLink(new URL(await clipboard()).hash);
  expect([shared.before, JSON.stringify(shared).includes("private")]).toEqual(["public", false]);
});

async function openAnother() {
  const other = await page.context().newPage();
  await other.goto(home);
  await other.waitForSelector("#panel:not([inert]) #rule");
  return other;
}

test("the last text opens again after its window was closed", async () => {
  await page.fill("#rule", "mine*");
  await page.waitForTimeout(300);
  await page.close();
  const other = await openAnother();
  await expect.poll(() => other.inputValue("#rule")).toBe("mine*");
});

const DAY = 24 * 60 * 60 * 1000;
const storedRules = () =>
  page.evaluate(async () => {
    const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    const database = await result(indexedDB.open("keyval-store"));
    const values = await result(database.transaction("keyval").objectStore("keyval").getAll());
    return values.flatMap((value) => value.states?.strings?.rule ?? []);
  });

test("the age of text counts from its last save", async () => {
  await page.context().clock.setFixedTime(Date.now() + 31 * DAY);
  await page.fill("#rule", "mine*");
  await expect.poll(storedRules).toEqual(["mine*"]);
  const other = await openAnother();
  await other.fill("#rule", "other*");
  await other.waitForTimeout(300);
  await page.reload();
  await expect.poll(rule).toBe("mine*");

  await page.context().clock.setFixedTime(Date.now() + 62 * DAY);
  await page.reload();
  await expect.poll(storedRules).toEqual(["mine*"]);
});
