import { quote } from "@x/expression/internal";
import type { Key } from "../orders/compareKeys.js";
import { semverKey } from "../orders/compareSemver.js";
import { numberOf } from "../orders/digits.js";
import { naturalKey } from "../orders/naturalKey.js";
import type { OrderPoint } from "../ranges/parseBound.js";
import type { Range } from "../ranges/Range.js";
import { definitionOf, type OwnDefinition, type SetKind } from "../schemes/defineScheme.js";
import type { Scheme } from "../schemes/Scheme.js";
import {
  debianNeighbours,
  type Neighbours,
  naturalNeighbours,
  pep440Neighbours,
  rpmNeighbours,
  rubygemsNeighbours,
  semverNeighbours,
} from "./neighbours.js";
import { type SetSyntax, type Span, spanOfKey } from "./setOf.js";
import { cutAt } from "./VersionSet.js";

/** All that `compareRanges` needs of a scheme. It is kept apart from the schemes, so that they do not pay for it. */
export interface SetModel extends SetSyntax {
  readonly scheme: Scheme;
  parseRange(range: string): Range<unknown>;
  keyOf(version: string): Key;
  readonly neighbours: Neighbours;
  /** Whether a version may have no successor, so that the depth of its neighbours matters. */
  readonly isDense: boolean;
  /** What `rangeSetsOf` has computed, by range. */
  readonly cache: Map<string, unknown>;
}

const NEIGHBOURS: Record<Extract<SetKind, string>, Neighbours> = {
  natural: naturalNeighbours,
  semver: semverNeighbours,
  pep440: pep440Neighbours,
  debian: debianNeighbours,
  rpm: rpmNeighbours,
  rubygems: rubygemsNeighbours,
};

const MODELS = /* @__PURE__ */ new WeakMap<OwnDefinition, SetModel>();

/** The model for `scheme`. Throws a `RangeError` if its ranges are not sets of intervals. */
export function setModelOf(scheme: Scheme): SetModel {
  const definition = definitionOf(scheme, "compare", "compileRange");
  if (!definition) throw new RangeError("Ranges can be compared only in the schemes of this package");
  if (!MODELS.has(definition)) MODELS.set(definition, createModel(definition));
  return MODELS.get(definition) as SetModel;
}

function createModel({ scheme, sets, keys, parseRange }: OwnDefinition): SetModel {
  if (typeof sets === "object")
    throw new RangeError(`Ranges cannot be compared in ${scheme.name}, because ${sets.whyNone}`);
  // A scheme may come from a later version of this package.
  if (!NEIGHBOURS[sets])
    throw new RangeError(`Ranges in ${scheme.name} need a later version of compareRanges`);

  const keyOf = sets === "natural" ? naturalKey : (keys.read as (version: string) => Key);
  return {
    scheme,
    parseRange,
    keyOf,
    neighbours: NEIGHBOURS[sets],
    isDense: sets !== "semver",
    cache: new Map(),
    lowest: cutAt([], "0"),
    spanOf: (point) =>
      Array.isArray(point) ? spanOfKey(point) : spanOfOrderPoint(point as OrderPoint, sets === "semver"),
    spanOfSpelling: (text) => (scheme.isVersion(text) ? spanOfKey(keyOf(text)) : undefined),
  };
}

/** In both orders, a key starts with the version's numbers. */
function spanOfOrderPoint({ text, span }: OrderPoint, isSemver: boolean): Span {
  if (!isSemver && text.includes("+"))
    throw new RangeError(
      `A bound with a build after a +, such as ${quote(text)}, cannot be compared as a set`,
    );
  if (!span) return spanOfKey(isSemver ? semverKey(text) : naturalKey(text));
  const numbers = text.split(".").map(numberOf);
  const start = [...numbers];
  while (start.length && !start.at(-1)) start.pop();
  if (!isSemver)
    return [
      [...start, -Infinity],
      [...numbers, Infinity],
    ];
  // A SemVer version has no fourth number, so it is below a span that has one.
  const end = [...numbers.slice(0, 3), Infinity];
  return [start.length > 3 ? end : numbers.slice(0, 3), end];
}
