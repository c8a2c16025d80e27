import {
  compareRules,
  compile,
  compileExpression,
  compileList,
  lintRules,
  type PatternMap,
  patternMap,
} from "@x/strings";
import { patternMap as tokenMap, compile as withTokens } from "@x/tokenized";
import { fastest } from "./fastest.js";
import { flat, hostNames } from "./lists.js";
import { loadRouter, ROUTERS, routerFilters } from "./routers.js";
import type { Work } from "./Suite.js";

const numbered = (count: number, textOf: (i: number) => string): string[] =>
  flat(Array.from({ length: count }, (_, i) => textOf(i)));

/** Prefixes, suffixes and infixes in equal shares. The name made by filling in one matches no other. */
const ruleOf = (i: number): string => [`svc${i}:*`, `*.ext${i}`, `*<${i}>*`][i % 3];
const entriesOf = (count: number, textOf = ruleOf) =>
  numbered(count, textOf).map((rule, i): [string, number] => [rule, i]);

/** A job has a small size, and gets ready for any size. */
type Job = [name: string, size: number, prepare: (size: number) => Work];

const JOBS: Job[] = [
  ["Characters against `*a*a*a*ab*`", 1e5, (size) => matching(compile("*a*a*a*ab*"), "a", size)],
  [
    "The same, ignoring case",
    1e5,
    (size) => matching(compile("*a*a*a*ab*", { ignoreCase: true }), "A", size),
  ],
  [
    "Segments against `*..a*b.a..*`",
    1e5,
    (size) => matching(withTokens("*..a*b.a..*", { delimiter: "." }), "ba.", size),
  ],
  [
    "Terms of an expression to compile",
    1e4,
    (size) => {
      const expression = numbered(size, ruleOf).join(" | ");
      return () => compileExpression(expression);
    },
  ],
  ...loading("Rules", ruleOf, (entries) => patternMap(entries)),
  ...loading(
    "Rules like `app.svc7..*Dao`",
    (i) => `app.svc${i}..*Dao`,
    (entries) => tokenMap(entries, { delimiter: "." }),
  ),
  [
    "Host names to load into a list",
    1e5,
    (size) => {
      const hosts = hostNames(size);
      return () => compileList(hosts);
    },
  ],
  ["Rules to lint", 1e4, (size) => analysing(size, (rules) => lintRules([...rules, "svc0:Get*"]))],
  ["Rules to compare", 1e4, (size) => analysing(size, (rules) => compareRules(rules, [...rules, "new:*"]))],
  [
    "Rules behind 1,000 look-ups of one hit",
    1e4,
    (size) => {
      const map = patternMap(entriesOf(size));
      const names = numbered(1000, (i) => ruleOf((i * 1_000_003) % size).replaceAll("*", "some-name"));
      return () => names.every((name) => map.all(name).length === 1);
    },
  ],
];

/** Prints what ten times the input costs, in time and in the heap that the result holds. */
export async function growth(): Promise<void> {
  console.log(
    "\nGrowth\n\n| Input | Size | ms | Ten times the size | Heap | Bytes each |\n| --- | --- | --- | --- | --- | --- |",
  );
  for (const [name, size, prepare] of JOBS) {
    const works = [prepare(size), prepare(size * 10)];
    const times = [Infinity, Infinity];
    for (let round = 0; round < 5; round++) {
      for (const i of [0, 1]) times[i] = Math.min(times[i], await fastest(works[i]));
    }
    const [small, large] = works.map(heapOf);
    const heap = small ? `${(large / small).toFixed(1)}× | ${Math.round(large / size / 10)}` : "none | none";
    console.log(
      `| ${name} | ${size} | ${(times[0] / 1e6).toFixed(2)} | ${(times[1] / times[0]).toFixed(1)}× | ${heap} |`,
    );
  }

  const filters = routerFilters(20_000);
  console.log(
    "\nMemory of an MQTT router with 20,000 filters\n\n| Router | Bytes for each filter |\n| --- | --- |",
  );
  for (const [name, create] of Object.entries(ROUTERS)) {
    console.log(`| ${name} | ${Math.round(heapOf(() => loadRouter(create, filters)) / filters.length)} |`);
  }
}

/** A rule may be compiled when it is first hit, so a map is measured both before and after that. */
function loading(
  name: string,
  textOf: (i: number) => string,
  load: (entries: [string, number][]) => PatternMap<number>,
): Job[] {
  return [false, true].map((hits) => [
    `${name} to load${hits ? ", and to hit once each" : ""}`,
    1e4,
    (size) => {
      const entries = entriesOf(size, textOf);
      return () => {
        const map = load(entries);
        // Each of these rules matches its own text.
        if (hits) for (const [rule] of entries) map.test(rule);
        return map;
      };
    },
  ]);
}

function analysing(count: number, analyse: (rules: string[]) => object): Work {
  const rules = numbered(count, ruleOf);
  return () => !!analyse(rules);
}

function matching(matches: (text: string) => boolean, piece: string, count: number): Work {
  const text = Array(count).fill(piece).join("");
  return () => matches(text);
}

function heapOf(work: Work): number {
  const used = () => {
    (gc as () => void)();
    return process.memoryUsage().heapUsed;
  };
  const before = used();
  const result = work();
  const grown = used() - before;
  return typeof result === "boolean" ? 0 : grown;
}
