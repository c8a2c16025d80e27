import { expect, test } from "vitest";
import { faultOf } from "../../../tools/testing/index.js";
import { compileTemplate } from "./index.js";

test.each([
  ["a/{b}", "/", "a/1", { b: "1" }],
  ["a/{b}", "/", "a/", undefined],
  ["a/{b}", "/", "a", undefined],
  ["a/{b}", "/", "a/1/", undefined],
  ["a/{b}", "/", "ab/1", undefined],
  ["a/{b}", "/", 7, undefined],
  ["/a/", "/", "/a/", {}],
  ["/a/", "/", "/a", undefined],
  ["a/{rest...}", "/", "a", { rest: "" }],
  ["a/{rest...}", "/", "a/b//c", { rest: "b//c" }],
  ["{rest...}", "/", "", { rest: "" }],
  ["a.{b}.{rest...}", ".", "a.1.x.y", { b: "1", rest: "x.y" }],
  ["user::{id}", "::", "user:::7", { id: ":7" }],
  ["/v{major}/{order-id}.json", "/", "/v2/7.json.json", { major: "2", "order-id": "7.json" }],
  ["/v{major}v", "/", "/vv", undefined],
  ["/v{major}v", "/", "/v", undefined],
  ["/files/{rest...}", "/", "/files/a.b/..c", { rest: "a.b/..c" }],
  ["/files/{rest...}", "/", "/files/a/%2E./key", undefined],
  ["/files/{rest...}", "/", "/files//key", undefined],
  ["https://a.test/{id}", "/", "https://a.test/..;x", undefined],
  ["chat/{room}", "/", "chat/why?", { room: "why?" }],
])("%s with %s reads %j as %j, and fills that back", (source, delimiter, text, values) => {
  const { match, fill } = compileTemplate(source, delimiter);
  expect(match(text)).toStrictEqual(values);
  if (values) expect(fill(values)).toBe(text);
});

test("the names of Object's members are ordinary names", () => {
  const { match, fill } = compileTemplate("{__proto__}/{constructor}");
  expect(Object.entries(match("a/b"))).toEqual([
    ["__proto__", "a"],
    ["constructor", "b"],
  ]);
  expect(() => fill({})).toThrow(TypeError);
});

test.each(["", "a::b", "a:", "+", "#", "*", ">", ".", ".."])("the value %j cannot be filled in", (id) => {
  expect(() => compileTemplate("user::{id}::{rest...}", "::").fill({ id, rest: "x" })).toThrow(RangeError);
});

test("a rest cannot hold a wildcard either", () => {
  expect(() => compileTemplate("a/{rest...}").fill({ rest: "b/#" })).toThrow(/rest/);
});

test("toPattern needs a wildcard for a rest only if there is one", () => {
  expect(compileTemplate("a/{b}").toPattern("+")).toBe("a/+");
  expect(() => compileTemplate("a/{b...}").toPattern("+")).toThrow(TypeError);
});

test.each([
  "+id",
  ":id",
  "#",
  "**",
  "{b}{c}",
  "{-b}",
  "x?q={q}",
  "*{b}",
  "{}",
  "{1}",
  "{r...}/b",
  "x{r...}",
  "{x",
  "{a}",
  "{a...}",
])("the segment %s is refused", (segment) => {
  expect(faultOf(() => compileTemplate(`{a}/${segment}`))).toMatchObject({
    code: "invalid-template",
    offset: 4,
  });
});

test.each(["%2e%2e", "..\\admin", "7?x=1", "7#a", "7\n", ".. ", "..;", "a/b"])(
  "%j cannot lead a URL elsewhere",
  (id) => {
    const { fill } = compileTemplate("/users/{id}/profile");
    expect(() => fill({ id })).toThrow(/id.*encodeURIComponent/);
    expect(new URL(fill({ id: encodeURIComponent(id) }), "https://a.test").pathname).toMatch(
      /^\/users\/[^/]+\/profile$/,
    );
  },
);

test("a rest cannot start another host, and text cannot surround a host", () => {
  expect(() => compileTemplate("/{rest...}").fill({ rest: "/other.test" })).toThrow(RangeError);
  expect(faultOf(() => compileTemplate("https://{tenant}.a.test/x")).code).toBe("invalid-template");
});

test("toPattern replaces the whole segment of a name", () => {
  expect(compileTemplate("/v{major}/{id}.json").toPattern("*")).toBe("/*/*");
});
