import { compileUrls } from "@x/tokenized";
import { URLPattern } from "urlpattern-polyfill/urlpattern";
import { matchCase } from "../compilers.js";
import { flat } from "../lists.js";
import { OURS, type Suite } from "../Suite.js";

type Rule = [rule: string, parts: ConstructorParameters<typeof URLPattern>[0]];

const SUBDOMAINS: Rule = ["https://*.shop.test", { protocol: "https", hostname: "*.shop.test", port: "" }];
const LISTS: Record<string, Rule[]> = {
  "one rule": [SUBDOMAINS],
  "three rules and an exclusion": [
    SUBDOMAINS,
    ["http://localhost:*", { protocol: "http", hostname: "localhost" }],
    [
      "https://cdn.test/public/**",
      { protocol: "https", hostname: "cdn.test", port: "", pathname: "/public/*" },
    ],
    ["!*://old.shop.test", { hostname: "old.shop.test" }],
  ],
  "twenty origins": Array.from({ length: 20 }, (_, i) => [
    `https://app${i}.test`,
    { protocol: "https", hostname: `app${i}.test`, port: "" },
  ]),
};

/** Allow lists of URLs. Both contenders start from the text. */
export function urlSuite(): Suite {
  const urls = flat(
    Array.from({ length: 200 }, (_, i) => {
      const origins = [
        `https://eu${i}.shop.test`,
        "https://old.shop.test",
        `http://localhost:${3000 + i}`,
        "https://cdn.test",
        `https://app${i % 40}.test`,
      ];
      return `${origins[i % origins.length]}/${i % 3 ? "public" : "private"}/${i}.png?v=${i}`;
    }),
  );
  const cases = Object.entries(LISTS).map(([name, rules]) =>
    matchCase(name, [name], urls, {
      [OURS]: () => compileUrls(rules.map(([rule]) => rule)),
      "urlpattern-polyfill"() {
        const [allowed, excluded] = [false, true].map((excludes) =>
          rules
            .filter(([rule]) => rule.startsWith("!") === excludes)
            .map(([, parts]) => new URLPattern(parts)),
        );
        return (url) => allowed.some((each) => each.test(url)) && !excluded.some((each) => each.test(url));
      },
    }),
  );
  return { title: "Allow lists of URLs", target: 1, cases };
}
