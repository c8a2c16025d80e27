import { expect, test } from "vitest";
import { ParseError } from "./ParseError.js";

test("instanceof holds across copies, and a subclass keeps its own test", async () => {
  const other = await import("./ParseError.js?copy");
  class OwnError extends ParseError {}
  const errors = [other.ParseError, OwnError].map((Class) => new Class("Bad", "bad-text", "a", 0));
  const values = [...errors, new SyntaxError("Bad"), null];

  expect(other.ParseError).not.toBe(ParseError);
  expect(values.map((value) => value instanceof ParseError)).toEqual([true, true, false, false]);
  expect(values.map((value) => value instanceof OwnError)).toEqual([false, true, false, false]);
});
