import fc from "fast-check";
import { expect, test } from "vitest";
import { writeLink } from "./link.js";
import { Session } from "./Session.js";
import { BLANK, CHOICES } from "./State.js";

const settled = () => new Promise((resolve) => setImmediate(resolve));
const stateOn = (tab, rule) => ({ ...BLANK, tab, rule });
const briefOf = ({ tab, states }) => ({
  tab,
  rules: Object.fromEntries(Object.values(states).map((each) => [each.tab, each.rule])),
});

/** A window with a history. A write to its store is lost if the page is left before `finishWrites`. */
class Window {
  entries = [{ id: undefined, fragment: "" }];
  at = 0;
  stored = new Map();
  writes = [];
  notes = new Map();
  reports = [];
  names = 0;
  isFull = false;

  async load() {
    this.session?.leave();
    this.writes = [];
    const host = {
      entry: () => ({ ...this.entries[this.at] }),
      renameEntry: () => Object.assign(this.entries[this.at], { id: `e${this.names++}` }).id,
      store: {
        get: async (id) => structuredClone(this.stored.get(id)),
        latest: async () => this.stored.get("latest"),
        set: (id, workspace, isLatest) =>
          new Promise((resolve, reject) =>
            this.isFull
              ? reject()
              : this.writes.push(() =>
                  resolve(
                    this.stored.set(id, workspace).set("latest", isLatest ? id : this.stored.get("latest")),
                  ),
                ),
          ),
      },
      notes: {
        getItem: (key) => this.notes.get(key) ?? null,
        setItem: (key, value) => this.notes.set(key, value),
      },
    };
    this.session = new Session(host, (isSaved) => this.reports.push(isSaved));
    return this.session.enter();
  }

  async finishWrites() {
    for (await settled(); this.writes.length; await settled()) this.writes.shift()();
  }

  open(fragment, isNewPage) {
    this.entries.splice(++this.at, Infinity, { id: undefined, fragment });
    return isNewPage ? this.load() : this.session.enter();
  }
}

test("going back to an entry always shows what was left there", async () => {
  const step = fc.record({
    action: fc.constantFrom("type", "type", "switch", "link", "back", "back", "forward", "reload", "wait"),
    tab: fc.constantFrom(...CHOICES.tab.slice(0, 3)),
    isNewPage: fc.boolean(),
  });
  const property = fc.asyncProperty(fc.array(step, { maxLength: 25, size: "max" }), async (steps) => {
    const window = new Window();
    const model = [{ tab: "strings", rules: {} }];
    const put = (tab, rule) => ({ tab, rules: { ...model[window.at].rules, [tab]: rule } });
    await window.load();

    for (const [i, { action, tab, isNewPage }] of steps.entries()) {
      if (action === "type" || action === "switch") {
        const own = action === "type" ? model[window.at].tab : tab;
        const rule = action === "type" ? `typed ${i}` : (model[window.at].rules[own] ?? "example");
        model[window.at] = put(own, rule);
        window.session.change(stateOn(own, rule));
      } else if (action === "link") {
        model.splice(window.at + 1, Infinity, put(tab, `linked ${i}`));
        await window.open(await writeLink(stateOn(tab, `linked ${i}`)), isNewPage);
      } else if (action === "wait") await window.finishWrites();
      else {
        window.at = Math.max(
          0,
          Math.min(model.length - 1, window.at + { back: -1, forward: 1, reload: 0 }[action]),
        );
        await (isNewPage || action === "reload" ? window.load() : window.session.enter());
      }
      expect(briefOf(window.session.workspace)).toEqual(model[window.at]);
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 200 });
});

test("a copy of a window does not write over the original", async () => {
  const [original, copy] = [new Window(), new Window()];
  await original.load();
  original.session.change(stateOn("strings", "mine"));
  await original.finishWrites();

  Object.assign(copy, { entries: structuredClone(original.entries), stored: original.stored, names: 100 });
  await copy.load();
  copy.session.change(stateOn("strings", `${copy.session.workspace.states.strings.rule} too`));
  await copy.finishWrites();
  await original.load();
  expect([original, copy].map(({ session }) => session.workspace.states.strings.rule)).toEqual([
    "mine",
    "mine too",
  ]);
});

test("a failed save is reported, and tried again with the next change", async () => {
  const window = Object.assign(new Window(), { isFull: true });
  await window.load();
  await settled();
  window.isFull = false;
  window.session.change(stateOn("strings", "a"));
  await window.finishWrites();
  expect(window.reports).toEqual([false, true]);
});

test("a damaged link keeps the last text", async () => {
  const window = new Window();
  await window.load();
  window.session.change(stateOn("version", "mine"));
  expect(await window.open("#v1=damaged")).toEqual({ isLinkDamaged: true });
  expect(briefOf(window.session.workspace)).toEqual({ tab: "version", rules: { version: "mine" } });
});
