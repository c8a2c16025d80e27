import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readLink, writeLink } from "./link.js";
import { BLANK } from "./State.js";

const state = { ...BLANK, rule: '🦊* & "#%', candidates: "a\n\ud83e\n" };

test("a link holds any text, in characters that survive mail and chat", async () => {
  const link = await writeLink(state);
  expect(link).toMatch(/^#v4=[\w-]+$/);
  expect(await readLink(link)).toEqual(state);
});

test("a link that is cut short anywhere is refused", async () => {
  const link = await writeLink(state);
  for (let end = 0; end < link.length; end++) expect(await readLink(link.slice(0, end))).toBeUndefined();
});

test.each([{ tab: "constructor" }, { order: "best" }, { rule: 1 }, { rule: undefined }, { dialect: "smtp" }])(
  "a link with %j is refused",
  async (change) => {
    expect(await readLink(await writeLink({ ...state, ...change }))).toBeUndefined();
  },
);

test("stored links keep opening", async () => {
  const stored = JSON.parse(
    readFileSync(new URL("../../../checks/stored/links.json", import.meta.url), "utf8"),
  );
  expect(stored.length).toBeGreaterThan(0);
  for (const { link, opens } of stored) expect(await readLink(link)).toMatchObject(opens);
});
