import { expectTypeOf, test } from "vitest";
import { compileTemplate } from "./index.js";

test("the names of a literal template are typed", () => {
  const { match, fill } = compileTemplate("site/{site}/{rest...}");
  expectTypeOf(match("")).toEqualTypeOf<{ site: string; rest: string } | undefined>();
  // @ts-expect-error A value is missing.
  fill({ site: "7" });
  // @ts-expect-error Values are strings.
  fill({ site: 7, rest: "" });
});

test("any other template has a record of values", () => {
  type Values = Record<string, string> | undefined;
  expectTypeOf(compileTemplate("" as string).match("")).toEqualTypeOf<Values>();
  expectTypeOf(compileTemplate("" as `${string}/{id}`).match("")).toEqualTypeOf<Values>();
});

test("a name may have dashes, and text around it", () => {
  const { match } = compileTemplate("/v{major}/orders/{order-id}.json/{sub-path...}");
  expectTypeOf(match("")).toEqualTypeOf<
    { major: string; "order-id": string; "sub-path": string } | undefined
  >();
});
