import { expectTypeOf, test } from "vitest";
import { compileSignature, overload } from "../index.js";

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
  expectTypeOf(call({ id: 1 })).toEqualTypeOf<"object">();
});

class Twin {
  name = "";
}
class Admin extends User {
  role = "";
}
class Secret {
  #key = 1;
  key = () => this.#key;
}
type Either = number | string;
const [one, text] = [() => 1, () => "s"];

test("where the static types cannot tell which handler runs, the result is the union", () => {
  expectTypeOf(overload({ RangeError: one, Error: text })(new Error("x"))).toEqualTypeOf<Either>();
  expectTypeOf(overload({ RangeError: one, object: text })(new Error("x"))).toEqualTypeOf<Either>();
  expectTypeOf(overload({ "*Error": one, "*": text })(5)).toEqualTypeOf<Either>();
  expectTypeOf(
    overload({ Port: text, number: one }, { guards: { Port: isPort } })(2),
  ).toEqualTypeOf<Either>();
  expectTypeOf(
    overload({ Id: one, string: text }, { guards: { Id: isId } })("" as string),
  ).toEqualTypeOf<Either>();
  expectTypeOf(overload({ "number[]": one, "string[]": text })([] as string[])).toEqualTypeOf<Either>();
  expectTypeOf(
    overload({ "...number": one, "...string": text })(...([] as string[])),
  ).toEqualTypeOf<Either>();
  expectTypeOf(overload({ "number?": one, "string?": text })()).toEqualTypeOf<Either>();
  expectTypeOf(
    overload({ User: one, Twin: text }, { types: { User, Twin } })(new Twin()),
  ).toEqualTypeOf<Either>();
  expectTypeOf(
    overload({ User: one, object: text }, { types: { User } })({ name: "" }),
  ).toEqualTypeOf<Either>();
  expectTypeOf(
    overload({ Admin: one, User: text }, { types: { User, Admin } })(new User()),
  ).toEqualTypeOf<Either>();
  expectTypeOf(overload({ Date: one, object: text })(new Date() as object)).toEqualTypeOf<Either>();
  expectTypeOf(overload({ "string | null": one, "string | Date": text })("a")).toEqualTypeOf<Either>();
});

test("a narrower signature behind a wider one does not give the type", () => {
  expectTypeOf(overload({ Object: text, Date: one })(new Date())).toEqualTypeOf<Either>();
  expectTypeOf(overload({ "..": text, string: one })("a")).toEqualTypeOf<Either>();
  expectTypeOf(overload({ object: text, number: one, function: one })(() => 1)).toEqualTypeOf<Either>();
  // The same keys in the other order.
  expectTypeOf(overload({ Date: one, Object: text })(new Date())).toEqualTypeOf<number>();
  expectTypeOf(overload({ string: one, "..": text })("a")).toEqualTypeOf<number>();
  const narrow = { Date: one };
  expectTypeOf<number>().toExtend<ReturnType<typeof spread>>();
  const spread = () => overload({ ...narrow, Object: text })(new Date());
});

test("plain cases keep their exact result", () => {
  const plain = overload({ string: text, Date: one, "string, Date": () => true, Map: () => null });
  expectTypeOf(plain("a")).toEqualTypeOf<string>();
  expectTypeOf(plain(new Date())).toEqualTypeOf<number>();
  expectTypeOf(plain("a", new Date())).toEqualTypeOf<boolean>();
  expectTypeOf(overload({ Date: one, object: text })(new Date())).toEqualTypeOf<number>();
  expectTypeOf(overload({ "...number": one, "...string": text })(1, 2)).toEqualTypeOf<number>();
  expectTypeOf(overload({ ".., number": one, ".., string": text })("a", 2)).toEqualTypeOf<number>();
  expectTypeOf(overload({ "string | null": one, "string | Date": text })(null)).toEqualTypeOf<number>();
  expectTypeOf(overload({ TypeError: one, string: text })(new TypeError())).toEqualTypeOf<number>();
  expectTypeOf(
    overload({ Admin: one, User: text }, { types: { User, Admin } })(new Admin()),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    overload({ Secret: one, object: text }, { types: { Secret } })(new Secret()),
  ).toEqualTypeOf<number>();
  expectTypeOf(["a"].map(overload({ "string, ..": one }))).toEqualTypeOf<number[]>();
});

test("a class that shares its type with another does not narrow", () => {
  class Empty {}
  expectTypeOf(compileSignature("TypeError")).toEqualTypeOf<Plain>();
  expectTypeOf(compileSignature("User", { types: { User, Twin } })).toEqualTypeOf<Plain>();
  expectTypeOf(compileSignature("Empty", { types: { Empty } })).toEqualTypeOf<Plain>();
});

test("only arrays are narrowed", () => {
  const isText = compileSignature("string");
  const check = (args: IArguments, set: Set<unknown>, list: unknown[], value: unknown) => {
    if (isText(args)) expectTypeOf(args).toEqualTypeOf<IArguments>();
    if (isText(set)) expectTypeOf(set).toEqualTypeOf<Set<unknown>>();
    if (isText(list)) expectTypeOf(list).toEqualTypeOf<[string]>();
    if (isText(value)) expectTypeOf(value).toEqualTypeOf<[string]>();
    return [list].filter(isText);
  };
  expectTypeOf(check).returns.toEqualTypeOf<[string][]>();
});

test("a group may stand before []", () => {
  expectTypeOf(compileSignature("(string | number)[] | null, ...((Date | (null))[][])")).guards.toEqualTypeOf<
    [(string | number)[] | null, ...(Date | null)[][][]]
  >();
});
