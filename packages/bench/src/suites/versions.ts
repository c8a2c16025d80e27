import { compareNatural } from "@x/version";
import { compareVersions } from "compare-versions";
import semver from "semver";
import { realList, sample } from "../lists.js";
import { type Case, OURS, type Suite } from "../Suite.js";

type Order = (a: string, b: string) => number;

/** The case in which each order sorts a shuffled list. */
export function sortCase(name: string, list: string[], orders: Record<string, Order>): Case {
  const versions = sample(list);
  const contenders = Object.entries(orders).map(([id, order]) => [id, () => () => [...versions].sort(order)]);
  return { name, operations: versions.length, contenders: Object.fromEntries(contenders) };
}

/** Sorting real versions. semver cannot read Chromium's four numbers. */
export function versionSuite(): Suite {
  const orders = { [OURS]: compareNatural, "compare-versions": compareVersions };
  const cases = [
    sortCase("electron-versions", realList("electron-versions"), { ...orders, semver: semver.compare }),
    sortCase("chromium-versions", realList("chromium-versions"), orders),
  ];
  return { title: "Sort with compareNatural", target: 4, cases };
}
