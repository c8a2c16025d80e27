import { compareDotted, compareNatural, compareSemver, compileRange, sortVersions } from "@x/version";
import type { State } from "../State.js";
import type { Judgement } from "./Judgement.js";
import { specify } from "./specify.js";

/** By the name in a link, with the name in code. */
export const ORDERS: Record<string, [typeof compareNatural, string]> = {
  natural: [compareNatural, "compareNatural"],
  dotted: [compareDotted, "compareDotted"],
  semver: [compareSemver, "compareSemver"],
};

interface Sorted {
  title: string;
  readable: string[];
  others: string[];
}

/** Sorting is the slow part, and typing a range does not change it. */
const sortings = new WeakMap<string[], Sorted[]>();

/** Sorts versions in all three orders, and marks those in the range. */
export function judgeVersions({ rule, order: chosen }: State, candidates: string[]): Judgement {
  const [order, name] = ORDERS[chosen];
  const isInRange = compileRange(rule, order);
  const specification = specify(rule, (term) => compileRange(term, order));
  const isReadable = compileRange("*", order);
  const lists = sortings.get(candidates) ?? sortAll(candidates.filter((each) => each.trim()));
  sortings.set(candidates, lists);
  const inRange = new Set(lists.find((list) => list.title === chosen)?.readable.filter(isInRange));
  return {
    columns: lists.map(({ title, readable, others }) => ({
      title,
      verdicts: [
        ...readable.map((candidate) => ({ candidate, matches: inRange.has(candidate) })),
        ...others.map((candidate) => ({
          candidate,
          matches: inRange.has(candidate),
          fault: "unreadable",
        })),
      ],
    })),
    explain: (candidate) => specification.explain(isReadable(candidate) ? candidate : undefined),
    code: (candidate) => `import { ${name}, compileRange } from "@x/version";

const isInRange = compileRange(${JSON.stringify(rule)}, ${name});
isInRange(${JSON.stringify(candidate)}); // ${isInRange(candidate)}
// To sort: versions.sort(${name})`,
  };
}

function sortAll(versions: string[]): Sorted[] {
  return Object.entries(ORDERS).map(([title, [order]]) => {
    const readable = versions.filter(compileRange("*", order));
    const known = new Set(readable);
    return {
      title,
      readable: sortVersions(readable, order),
      others: versions.filter((each) => !known.has(each)),
    };
  });
}
