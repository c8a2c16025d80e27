import { expect, test } from "vitest";
import { overload } from "./index.js";

const call = overload({
  "string, number?": (text, count = 1) => text.repeat(count),
  "Date, Date, .., Error": () => "dates",
  function: () => "function",
  object: () => "object",
  ""() {
    return this;
  },
});

test("the first handler that fits gets the arguments and `this`", () => {
  expect([call("a", 2), call(call), call([]), call.call("me")]).toEqual(["aa", "function", "object", "me"]);
});

test.each([
  [["a", "hunter2"], 1, "expected number? but got string"],
  [
    ["a", 1, null],
    2,
    'expected nothing but got null; to allow further arguments, write "string, number?, .."',
  ],
  [[new Date(), new Date()], 2, "expected Error but got nothing"],
  [[new Date(), new Date(), 1, new Map()], 3, "expected Error but got Map"],
  [[7], 0, "expected string or Date or function or object or nothing but got number"],
])("a call that fits none names the argument at fault, and not its value (%#)", (args, index, reason) => {
  const message = `No signature fits: at index ${index}, ${reason}`;
  expect(() => call(...args)).toThrow(expect.objectContaining({ name: "TypeError", index, message }));
});

test.each([{ string: 1 }, {}, null, () => 1])("%j is no set of handlers", (handlers) => {
  expect(() => overload(handlers)).toThrow(TypeError);
});

test("for an array, the error names the types of its elements", () => {
  expect(() => overload({ "number[]": () => 1 })([1, "hunter2"])).toThrow(
    /but got \(number \| string\)\[\]$/,
  );
  expect(() => overload({ boolean: () => 1 })(Object(true))).toThrow(/but got Boolean$/);
});

test("as the callback of map, the error offers a signature that works", () => {
  expect(() => [4].map(overload({ number: Math.sqrt }))).toThrow('write "number, .."');
  expect([4].map(overload({ "number, ..": Math.sqrt }))).toEqual([2]);
});
