import { compareNatural, compareRanges, npm, sortVersions } from "@x/version";
import { compareVersions } from "compare-versions";
import semver from "semver";
import { matchCase } from "../compilers.js";
import { realList, sample } from "../lists.js";
import { type Case, OURS, type Suite } from "../Suite.js";

type Order = (a: string, b: string) => number;

/** The case in which each order sorts a shuffled list. */
export function sortCase(name: string, list: string[], orders: Record<string, Order>): Case {
  const versions = sample(list);
  const contenders = Object.entries(orders).map(([id, order]) => [id, () => () => [...versions].sort(order)]);
  return { name, operations: versions.length, contenders: Object.fromEntries(contenders) };
}

/** Sorting real versions with `sortVersions`. semver cannot read Chromium's four numbers. */
export function sortSuite(): Suite {
  const cases = ["electron-versions", "chromium-versions"].map((name): Case => {
    const versions = sample(realList(name));
    const peers = sortCase(name, realList(name), { "compare-versions": compareVersions });
    return { ...peers, contenders: { [OURS]: () => () => sortVersions(versions), ...peers.contenders } };
  });
  return { title: "sortVersions", target: 8, cases };
}

/** Ranges of npm on real versions, half of which are pre-releases. */
export function rangeSuite(): Suite {
  const shapes = {
    caret: ["^22.3.0", "~28.1.1"],
    bounds: [">=12.1.0 <20", "4.x || 9 - 11.2"],
    "pre-releases": ["^30.0.0-beta.2"],
  };
  const cases = Object.entries(shapes).map(([name, ranges]) =>
    matchCase(name, ranges, realList("electron-versions"), {
      [OURS]: npm.compileRange,
      semver(text) {
        const range = new semver.Range(text);
        return (version) => range.test(version);
      },
    }),
  );
  return { title: "npm.compileRange", target: 4, cases };
}

/** Pairs of ranges in the forms that `package.json` files use, made from real versions. */
export function rangePairSuite(): Suite {
  const versions = sample(
    realList("electron-versions").filter((version) => !version.includes("-")),
    200,
  );
  const major = (version: string) => Number.parseInt(version, 10);
  const shapes: Record<string, (version: string, other: string) => [string, string]> = {
    "caret and tilde": (version, other) => [`~${version}`, `^${major(version)}.${other.split(".")[1]}.0`],
    bounds: (version, other) => [`^${version}`, `>=${other} <${major(other) + 9}`],
    unions: (version, other) => [`^${version} || ^${other}`, `^${major(version)} || >=${major(version) + 2}`],
  };
  const pairsOf = (pairOf: (typeof shapes)[string], list: string[]) =>
    list.map((version, i) => pairOf(version, list[(i + 1) % list.length]));
  // Both sides cache 1,000 parsed ranges. The last case has too many for that.
  const many = versions.flatMap((version) =>
    [...Array(10).keys()].map((i) => `${version}${i + 1}`.replace(/\.0(\d+)$/, ".$1")),
  );
  const lists = Object.entries(shapes).map(([name, pairOf]) => [name, pairsOf(pairOf, versions)] as const);
  const cases = [...lists, ["bounds, not cached", pairsOf(shapes.bounds, many)] as const].map(
    ([name, pairs]): Case => {
      const ours = ([a, b]: string[]) => {
        const { onlyFirst, both } = compareRanges(a, b, npm);
        return [!onlyFirst, !!both];
      };
      const theirs = ([a, b]: string[]) => [semver.subset(a, b), semver.intersects(a, b)];
      return {
        name,
        operations: pairs.length,
        contenders: { [OURS]: () => () => pairs.map(ours), semver: () => () => pairs.map(theirs) },
      };
    },
  );
  return { title: "compareRanges, beside subset and intersects", target: 1, cases };
}

/** The same sort by `compareNatural`, one pair at a time. */
export function compareCase(): Case {
  return sortCase("compareNatural", realList("electron-versions"), {
    [OURS]: compareNatural,
    "compare-versions": compareVersions,
  });
}
