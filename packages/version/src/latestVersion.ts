import { checkBoolean, checkList, checkString, quote, readOptions } from "@x/expression/internal";
import { compareBuilds } from "./orders/compareBuilds.js";
import { compareKeys } from "./orders/compareKeys.js";
import { keysOf } from "./orders/Keys.js";
import { compareLeadingNumbers, dotDate } from "./orders/leadingNumbers.js";
import { naturalParts } from "./orders/naturalKey.js";
import { checkScheme, definitionOf, isScheme } from "./schemes/defineScheme.js";
import { natural } from "./schemes/natural.js";
import type { Scheme } from "./schemes/Scheme.js";

/** The error for a higher version that may be a variant of a release, or a pre-release. */
export interface AmbiguousSuffixError extends RangeError {
  readonly code: "ambiguous-suffix";
  readonly version: string;
}

/** The options of `latestVersion`. */
export interface LatestOptions {
  /** `natural` by default. */
  scheme?: Scheme | undefined;
  /** Only versions in this range count. It is in the scheme's syntax. */
  range?: string | undefined;
  /** The form of the items, with one `*` in place of the version: `"v*"`, `"*-jre"`. Other items are skipped. */
  tag?: string | undefined;
  /** Whether pre-releases count. By default they do only if there is no release. */
  prerelease?: boolean | undefined;
}

interface Entry {
  item: string;
  version: string;
}

/**
 * The item of `list` with the highest version, as it was given, or `undefined`. What the scheme cannot read is
 * skipped. `natural` also skips commit hashes and placeholders such as `2.x`, and date stamps unless there is
 * nothing else. The order of the list does not matter.
 *
 * @throws {ParseError} if the range is invalid.
 * @throws {RangeError} in `natural`, if a higher version has a suffix such as `-jre`, which may or may not mark a
 * pre-release. Set `tag` or `prerelease` to say which.
 * @example
 * latestVersion(["v1.9.0", "latest", "v1.10.0", "2.0.0-rc1", "3f2a9c1"]); // "v1.10.0"
 */
export function latestVersion(
  list: Iterable<string | null | undefined>,
  options?: LatestOptions,
): string | undefined {
  if (isScheme(options))
    throw new TypeError(`The second argument must be options; write { scheme: ${options.name} }`);
  const {
    scheme = natural,
    range,
    tag = "*",
    prerelease,
  } = readOptions(options, {
    scheme: checkScheme,
    range: checkString,
    tag: checkString,
    prerelease: checkBoolean,
  });
  const [before, after, ...more] = tag.split("*");
  if (after === undefined || more.length)
    throw new RangeError("tag must have exactly one *, in place of the version");
  const counts = range === undefined ? scheme.isVersion : scheme.compileRange(range);

  let entries: Entry[] = [];
  for (const item of checkList(list, "list")) {
    const text = typeof item === "string" ? item.trim() : "";
    const version = text.slice(before.length, Math.max(text.length - after.length, 0));
    if (text.startsWith(before) && text.endsWith(after) && counts(version))
      entries.push({ item: item as string, version: version.trim() });
  }

  const without = (isSkipped: (version: string) => boolean) =>
    entries.filter(({ version }) => !isSkipped(version));
  const unlessEmpty = (kept: Entry[]) => (kept.length ? kept : entries);
  const skips = definitionOf(scheme, "compare")?.skips;
  if (skips) {
    entries = without((version) => skips.always.test(version));
    entries = unlessEmpty(without((version) => skips.ifPossible.test(version)));
  } else {
    // An order with cycles has no highest version, so the items are met in one order, whatever theirs was.
    entries.sort((a, b) => compareKeys([a.item], [b.item]));
  }
  if (prerelease) return highest(entries, scheme)?.item;

  const release = highest(without(scheme.isPrerelease), scheme);
  if (prerelease === false) return release?.item;
  if (release && keysOf(scheme.compare).isNatural) {
    const variant = highest(
      entries.filter(({ version }) => mayBeHigherRelease(version, release.version)),
      scheme,
    );
    if (variant) throw ambiguousSuffix(variant.version);
  }
  return (release ?? highest(entries, scheme))?.item;
}

/** Whether `version` has higher numbers than `release`, and a suffix with no sure sign of a pre-release. */
function mayBeHigherRelease(version: string, release: string): boolean {
  if (compareLeadingNumbers(dotDate(version), dotDate(release)) <= 0) return false;
  const { rest, items, isRanked } = naturalParts(version);
  const isNamedEarly = isRanked || items.some((item) => /^(next|insiders|experimental)$/.test(item));
  return !isNamedEarly && /^[._~-]*[a-z]/.test(rest) && !/[a-z]\.\d+$/.test(rest);
}

function ambiguousSuffix(version: string): AmbiguousSuffixError {
  const message = `${quote(version)} is higher than every release, but its suffix may mark a variant or a pre-release; set the option tag to pick among one variant, or prerelease to count or skip such versions`;
  return Object.assign(new RangeError(message), { code: "ambiguous-suffix", version } as const);
}

function highest(entries: Entry[], scheme: Scheme): Entry | undefined {
  const { read, compare } = keysOf(scheme.compare);
  let best: { entry: Entry; key: unknown } | undefined;
  for (const entry of entries) {
    const key = read(entry.version);
    if (!best || (compare(key, best.key) || breakTie(entry, best.entry)) > 0) best = { entry, key };
  }
  return best?.entry;
}

/** Of equal versions the higher build wins, then the longer text, then the later one. */
function breakTie(a: Entry, b: Entry): number {
  return compareBuilds(a.version, b.version) || compareKeys([a.item.length, a.item], [b.item.length, b.item]);
}
