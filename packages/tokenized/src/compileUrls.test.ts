import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf, forAll } from "../../../tools/testing/index.js";
import { compileUrls } from "./index.js";

// The parts of rules and URLs, each as its spelling and its meaning.
const SCHEMES = [
  ["http", "http"],
  ["HTTPS", "https"],
  ["wss", "wss"],
  ["app", "app"],
];
const HOSTS = [
  ["a.test", "a.test"],
  ["A.Test.", "a.test"],
  ["b.a.test", "b.a.test"],
  ["pr-1.a.test", "pr-1.a.test"],
  ["pr-1.b.a.test", "pr-1.b.a.test"],
  ["ba.test", "ba.test"],
  ["bücher.test", "xn--bcher-kva.test"],
  ["xn--bcher-kva.test", "xn--bcher-kva.test"],
  ["0x7f.1", "127.0.0.1"],
  ["127.0.0.1", "127.0.0.1"],
];
const WILD_HOSTS = [
  ["*", /./],
  ["*.A.test", /.\.a\.test$/],
  ["PR-*.a.test", /^pr-[^.]*\.a\.test$/],
  ["*-1.a.test", /^[^.]*-1\.a\.test$/],
];
const PATHS = [
  ["", "/"],
  ["/", "/"],
  ["/p", "/p"],
  ["/p/", "/p/"],
  ["/q/../p/x", "/p/x"],
  ["/px", "/px"],
];
const DEFAULT_PORTS = { http: 80, https: 443, wss: 443 };

function slowMatch([excludes, [, scheme], [, host], port, [, path]], url) {
  const [[, ownScheme], [, ownHost], ownPort = DEFAULT_PORTS[ownScheme], [, ownPath]] = url;
  return (
    (scheme === "*" ? excludes || ownScheme.startsWith("http") : scheme === ownScheme) &&
    (host instanceof RegExp ? host.test(ownHost) : host === ownHost) &&
    (port === "*" || (excludes && !port) || ownPort === (port ?? DEFAULT_PORTS[ownScheme])) &&
    (excludes || path === "/" || (path instanceof RegExp ? path.test(ownPath) : path === ownPath))
  );
}

test("it answers as a reference that is told what each spelling means", () => {
  const of = (values) => fc.constantFrom(...values);
  const ports = [undefined, undefined, 80, 443, 8080];
  const url = fc.tuple(of(SCHEMES), of(HOSTS), of(ports), of(PATHS));
  const rule = (excludes) =>
    fc.tuple(
      fc.constant(excludes),
      of([...SCHEMES, ["*", "*"], ["*", "*"]]),
      of([...HOSTS, ...WILD_HOSTS, ...WILD_HOSTS]),
      of([...ports, "*", "*"]),
      of(excludes ? [["", "/"]] : [...PATHS, ["/p/**", /^\/p(\/|$)/]]),
    );
  const spell = ([[scheme], [host], port, [path]]) => `${scheme}://${host}${port ? `:${port}` : ""}${path}`;
  const lists = fc.tuple(fc.array(rule(false), { minLength: 4 }), fc.array(rule(true), { maxLength: 2 }));
  let passed = 0;
  forAll(
    fc.tuple(lists, fc.array(url, { minLength: 10 })),
    ([[allowed, excluded], urls]) => {
      const rules = [...excluded, ...allowed].map(
        ([excludes, ...parts]) => (excludes ? "!" : "") + spell(parts),
      );
      const expected = urls.filter(
        (each) =>
          [allowed, excluded].map((some) => some.some((one) => slowMatch(one, each))).join() === "true,false",
      );
      passed += expected.length;
      expect(urls.map(spell).filter(compileUrls(rules))).toEqual(expected.map(spell));
    },
    1000,
  );
  expect(passed).toBeGreaterThan(300);
});

test.each(
  [
    "https://u@a.test/p",
    "https://a.test\\@b.test/p",
    "https://a.\ttest/p",
    "https://a..test/p",
    "https://b;.a.test/p",
    "//a.test/p",
    "blob:https://a.test/p",
    "https://a.test/p/..%2fkey",
    "https://a.test/p/..;/key",
    "https://a.test/p/.a/../../key",
    ["https://a.test/p"],
    undefined,
  ].map((url) => [url]),
)("%j never passes", (url) => {
  expect([url, new URL("https://a.test/p?q=%2f#a")].map(compileUrls(["*://*/p/**"]))).toEqual([false, true]);
});

test.each([
  ["a.test", "scheme://"],
  ["https://u@a.test", "user"],
  ["https://a.test?q", "query"],
  ["https://a.test ", "white space"],
  ["http://10.0.0.*", "*.a.test"],
  ["https://*a.test", "*.a.test"],
  ["https://a-*.test", "*.a.test"],
  ["https://a.test:70000", "port"],
  ["https://a.test/*.png", "/**"],
  ["https://a.test/a%2Fb", "plain path"],
  ["!https://a.test/admin", "no path"],
])("the rule %j is refused", (rule, words) => {
  expect(faultOf(() => compileUrls(["*://*", rule]))).toMatchObject({
    code: "invalid-url",
    message: expect.stringContaining(words),
  });
});

test("it takes a list with a rule that allows something, or an empty one", () => {
  expect(() => compileUrls("https://a.test")).toThrow(TypeError);
  expect(() => compileUrls([7])).toThrow(TypeError);
  expect(() => compileUrls(["!https://a.test"])).toThrow(RangeError);
  expect(compileUrls([])("https://a.test")).toBe(false);
});
