import { compareKeys } from "../orders/compareKeys.js";
import type { SetModel } from "./SetModel.js";
import type { Cut, Neighbour, VersionSet } from "./VersionSet.js";

/** A release, or a pre-release, from the first interval of `set` that has one. */
export function exampleIn(set: VersionSet, isRelease: boolean, model: SetModel): string | undefined {
  for (let i = 0; i < set.length; i += 2) {
    const start = set[i];
    const end = set.at(i + 1);
    // A version that is deeper than the end's key is long lies closer to the start than the end does.
    const enough = model.isDense ? 2 * (end?.key.length ?? 0) : 0;
    for (let depth = 0; depth <= enough; depth = 2 * depth || 1) {
      for (const neighbour of neighboursOf(start, depth, model)) {
        neighbour.isRelease ??= !model.scheme.isPrerelease(neighbour.text);
        if (neighbour.isRelease !== isRelease) continue;
        neighbour.key ??= model.scheme.isVersion(neighbour.text) && model.keyOf(neighbour.text);
        const { key, text } = neighbour;
        if (key && compareKeys(key, start.key) >= 0 && (!end || compareKeys(key, end.key) < 0)) return text;
      }
    }
  }
  return undefined;
}

function neighboursOf(cut: Cut, depth: number, model: SetModel): Neighbour[] {
  const list = () =>
    model.neighbours(cut.text, depth).map((text) => ({ text, isRelease: undefined, key: undefined }));
  if (depth > 0) return list();
  cut.neighbours ??= list();
  return cut.neighbours;
}
