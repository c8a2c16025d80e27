import { expect, test } from "vitest";
import { forAll, slowText, textOf } from "../../../tools/testing/index.js";
import { compileSetting } from "./index.js";

const NAMES = ["app", "app:db", "app:poll", "net", ""];

test.each([
  ["app:*, -app:poll", ["app:db"]],
  ["-app:* *", ["app", "net", ""]],
  ["app:**\nnet", ["app:db", "app:poll", "net"]],
  ["*,!net,-", ["app", "app:db", "app:poll"]],
  ["-net", []],
  [" , ", []],
  [undefined, []],
  [5, []],
])("%j lets %j pass", (setting, expected) => {
  expect([...NAMES, null].filter(compileSetting(setting))).toEqual(expected);
});

test("any rule matches as the slow matcher says", () => {
  forAll(
    textOf("ab**(\\", 6).filter(Boolean),
    (rule) => {
      const texts = ["", "a", "ab", "ba(", "a\\b"];
      expect(texts.filter(compileSetting(rule))).toEqual(texts.filter((text) => slowText(rule, text)));
    },
    300,
  );
});
