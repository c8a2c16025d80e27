import { expect, test } from "vitest";
import {
  browser,
  clipboard,
  home,
  isInView,
  onPhone,
  openTab,
  page,
  pick,
  texts,
} from "../page.test-setup.js";
import { writeLink } from "./link.js";
import { BLANK } from "./State.js";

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

const rule = () => page.inputValue("#rule");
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

test("Undo and Redo have buttons", async () => {
  const own = await rule();
  expect([await page.isDisabled("#undo"), await page.isDisabled("#redo")]).toEqual([true, true]);
  await page.fill("#rule", "mine");
  await page.click("#undo");
  expect(await rule()).toBe(own);
  await page.click("#redo");
  expect(await rule()).toBe("mine");
});
