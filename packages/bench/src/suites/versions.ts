import { compareNatural, npm, sortVersions } from "@x/version";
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

/** The same sort by `compareNatural`, one pair at a time. */
export function compareCase(): Case {
  return sortCase("compareNatural", realList("electron-versions"), {
    [OURS]: compareNatural,
    "compare-versions": compareVersions,
  });
}
