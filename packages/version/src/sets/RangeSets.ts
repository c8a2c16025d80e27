import type { Range } from "../ranges/Range.js";
import type { SetModel } from "./SetModel.js";
import { setOf } from "./setOf.js";
import { complement, type VersionSet } from "./VersionSet.js";

/** The cache holds this many ranges for each scheme, and only short ones. */
const MAX_CACHED = 1000;
const MAX_CACHED_LENGTH = 200;

/** A set and its complement. */
export interface Halves {
  readonly inside: VersionSet;
  readonly outside: VersionSet;
}

/** A range as sets. npm and Cargo treat releases and pre-releases differently, so each kind has its own. */
export interface RangeSets {
  readonly releases: Halves;
  readonly prereleases: Halves;
  /** If the range demands one spelling: that, and another spelling of the same version. */
  readonly spellings: string[];
}

/** Parses `source` into sets. The same few ranges come up again and again in a project, so they are cached. */
export function rangeSetsOf(source: string, model: SetModel): RangeSets {
  const { cache } = model;
  let sets = cache.get(source) as RangeSets | undefined;
  if (!sets) {
    const range = model.parseRange(source);
    const halves = (isForReleases: boolean): Halves => {
      const inside = setOf(range, isForReleases, model);
      return { inside, outside: complement(inside, model.lowest) };
    };
    sets = { releases: halves(true), prereleases: halves(false), spellings: spellingsIn(range) };
    if (cache.size >= MAX_CACHED) cache.clear();
    if (source.length <= MAX_CACHED_LENGTH) cache.set(source, sets);
  }
  return sets;
}

function spellingsIn(range: Range<unknown>): string[] {
  const demand = range.kind === "all" ? range.parts.find((part) => part.kind === "spelling") : undefined;
  if (demand?.kind !== "spelling") return [];
  return [demand.text, demand.text.startsWith("v") ? demand.text.slice(1) : `v${demand.text}`];
}
