import { expectTypeOf, test } from "vitest";
import { Characters, compile, compileCapture, Strings } from "./index.js";

type Plain = (candidate: unknown) => boolean;

test("one literal pattern narrows", () => {
  expectTypeOf(compile("get*")).guards.toEqualTypeOf<`get${string}`>();
  expectTypeOf(compile("exact")).guards.toEqualTypeOf<"exact">();
  const name = "" as "getName" | "setName";
  if (compile("get*")(name)) expectTypeOf(name).toEqualTypeOf<"getName">();
  else expectTypeOf(name).toEqualTypeOf<"setName">();
});

test("a pattern that is not known exactly, or has options, does not narrow", () => {
  expectTypeOf(compile("" as string)).toEqualTypeOf<Plain>();
  expectTypeOf(compile("a*" as "a*" | "b*")).toEqualTypeOf<Plain>();
  expectTypeOf(compile("a*" as `${string}*`)).toEqualTypeOf<Plain>();
  expectTypeOf(compile("1*" as `${number}*`)).toEqualTypeOf<Plain>();
  expectTypeOf(compile("get*", { ignoreCase: true })).toEqualTypeOf<Plain>();
});

test("captures are a tuple for one literal pattern", () => {
  expectTypeOf(compileCapture("*.*")).returns.toEqualTypeOf<[string, string] | undefined>();
  expectTypeOf(compileCapture("a")).returns.toEqualTypeOf<[] | undefined>();
  expectTypeOf(compileCapture("*" as "*" | "*.*")).returns.toEqualTypeOf<string[] | undefined>();
  expectTypeOf(compileCapture("~*", { escape: "~" })).returns.toEqualTypeOf<string[] | undefined>();
});

test("a long pattern falls back to the plain types", () => {
  type Times4<Text extends string> = `${Text}${Text}${Text}${Text}`;
  const long = "" as Times4<Times4<Times4<Times4<Times4<"a*b*">>>>>;
  expectTypeOf(compile(long)).toEqualTypeOf<Plain>();
  expectTypeOf(compileCapture(long)).returns.toEqualTypeOf<string[] | undefined>();
});

test("combining stays inside a family", () => {
  expectTypeOf(Strings.any().not()).toEqualTypeOf<Strings>();
  // @ts-expect-error: another family
  Strings.any().and(Characters.digits());
});
