import { expect, onTestFinished, test, vi } from "vitest";
import { Progress } from "./Progress.js";

test.each([
  [true, ["\r\x1b[Kxmatch: reading a\\nb…", "\r\x1b[K"]],
  [false, []],
])("progress appears after a second, and is removed (terminal: %s)", (isTTY, expected) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  const progress = new Progress({ isTTY, write: (text) => written.push(text) });
  progress.show("listing");
  vi.advanceTimersByTime(900);
  progress.show("reading a\nb");
  vi.advanceTimersByTime(150);
  progress.end();
  expect(written).toEqual(expected);
});
