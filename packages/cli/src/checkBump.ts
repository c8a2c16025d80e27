import type { Scheme } from "@x/version";
import { excerpt } from "./output/excerpt.js";

/** Builds of these names are made all the time, whatever stage the release is at. */
const CONTINUOUS = /^(dev|canary|nightly|snapshot)$/i;

/** Refuses a bumped version that is among `versions`, or that would go back behind one of their pre-releases. */
export function checkBump(bumped: string, versions: readonly string[], scheme: Scheme): void {
  if (!scheme.isVersion(bumped)) return;
  const partsOf = (version: string) => /^v?([\d.]*\d)[-._]?([a-z]*)/i.exec(version) ?? [];
  const [, numbers, identifier] = partsOf(bumped);
  const isInTheWay = (version: string) => {
    const [, otherNumbers, otherIdentifier] = partsOf(version);
    if (otherNumbers !== numbers || !scheme.isPrerelease(version) || scheme.compare(version, bumped) < 0)
      return false;
    return !CONTINUOUS.test(otherIdentifier) || otherIdentifier.toLowerCase() === identifier.toLowerCase();
  };

  const same = versions.find((version) => scheme.compare(version, bumped) === 0);
  const later = same ?? versions.find(isInTheWay);
  if (later === undefined) return;
  const cause = same ? "already exists" : `would be below ${excerpt(later)}`;
  throw new Error(`${excerpt(bumped)} ${cause}; to continue a pre-release, use --bump prerelease`);
}
