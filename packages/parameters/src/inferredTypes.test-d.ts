import { expectTypeOf, test } from "vitest";
import { compileSignature, overload } from "./index.js";

type Plain = (args: unknown) => boolean;
class User {
  name = "";
}
const isId = (value: unknown): value is `id${string}` => String(value).startsWith("id");
const isPort = (value: unknown) => Number.isInteger(value);

test("a literal signature narrows", () => {
  expectTypeOf(compileSignature("string, number?")).guards.toEqualTypeOf<[string, (number | undefined)?]>();
  expectTypeOf(compileSignature(" Date | null , ...string[] | boolean")).guards.toEqualTypeOf<
    [Date | null, ...(string[] | boolean)[]]
  >();
  expectTypeOf(compileSignature("*, .., Error+")).guards.toEqualTypeOf<[unknown, ...unknown[], Error]>();
  expectTypeOf(compileSignature("...(number[])")).guards.toEqualTypeOf<number[][]>();
  expectTypeOf(compileSignature("")).guards.toEqualTypeOf<[]>();
  expectTypeOf(
    compileSignature("User[], Id", { types: { User }, guards: { Id: isId } }),
  ).guards.toEqualTypeOf<[User[], `id${string}`]>();
});

test("nothing narrows where the else branch would be wrong", () => {
  expectTypeOf(compileSignature("" as string)).toEqualTypeOf<Plain>();
  expectTypeOf(compileSignature("string" as "string" | "number")).toEqualTypeOf<Plain>();
  expectTypeOf(compileSignature("!string")).toEqualTypeOf<Plain>();
  expectTypeOf(compileSignature("string | *Error")).toEqualTypeOf<Plain>();
  expectTypeOf(compileSignature("object & Date")).toEqualTypeOf<Plain>();
  expectTypeOf(compileSignature(".., Date, ..")).toEqualTypeOf<Plain>();
  expectTypeOf(compileSignature("Port[]", { guards: { Port: isPort } })).toEqualTypeOf<Plain>();
  expectTypeOf(compileSignature("List", { types: { List: { name: "List" } } })).toEqualTypeOf<Plain>();
});

test("handlers and the result are typed from the keys", () => {
  const call = overload(
    {
      "string, number?": (text, count = 1) => text.repeat(count),
      "User, ...Date": (user, ...dates) => [user.name, dates] as const,
      "boolean, Port": (_, port) => {
        expectTypeOf(port).toBeUnknown();
        return 7;
      },
    },
    { types: { User }, guards: { Port: isPort } },
  );
  expectTypeOf(call("a")).toEqualTypeOf<string>();
  expectTypeOf(call(new User(), new Date())).toEqualTypeOf<readonly [string, Date[]]>();
  expectTypeOf(call(true, 80)).toEqualTypeOf<number>();
  // @ts-expect-error No signature takes a number first.
  call(1);
});

test("of two signatures that fit, the first gives the type", () => {
  const call = overload({ function: () => "function" as const, object: () => "object" as const });
  expectTypeOf(call(() => 1)).toEqualTypeOf<"function">();
  expectTypeOf(call({})).toEqualTypeOf<"object">();
});
