import { checkBoolean, checkList, checkString, readOptions } from "@x/expression/internal";
import { compareKeys, type Key } from "./orders/compareKeys.js";
import { numberOf } from "./orders/digits.js";
import { checkScheme, isScheme, keysOf } from "./schemes/defineScheme.js";
import { natural } from "./schemes/natural.js";
import type { Scheme } from "./schemes/Scheme.js";

const PLACEHOLDER = /^v?\d+(?:\.\d+)*\.x(?![a-z\d])/i;
const HASH = /^(?!20\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])|\d+$)[\da-f]{7,40}$/i;
const STAMP = /^v?(?:\d{6}|\d{4}-\d\d-\d\d(?!\d))/i;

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
  if (scheme === natural) {
    entries = without((version) => PLACEHOLDER.test(version) || HASH.test(version));
    entries = unlessEmpty(without((version) => STAMP.test(version)));
  } else {
    // An order with cycles has no highest version, so the items are met in one order, whatever theirs was.
    entries.sort((a, b) => compareKeys([a.item], [b.item]));
  }
  if (prerelease === false) entries = without(scheme.isPrerelease);
  else if (!prerelease) entries = unlessEmpty(without(scheme.isPrerelease));
  return highest(entries, scheme)?.item;
}

function highest(entries: Entry[], scheme: Scheme): Entry | undefined {
  const { read, compare } = keysOf(scheme.compare);
  let best: { entry: Entry; key: unknown } | undefined;
  for (const entry of entries) {
    const key = read(entry.version);
    if (!best || (compare(key, best.key) || compareKeys(tieKey(entry), tieKey(best.entry))) > 0)
      best = { entry, key };
  }
  return best?.entry;
}

/** Of equal versions the higher build wins, then the longer text, then the later one. */
function tieKey({ item, version }: Entry): Key {
  const build = /\+(.*)/s.exec(version)?.[1].match(/\d+|[^\d.]+/g) ?? [];
  return [
    ...build.flatMap((part): Key => (/\d/.test(part) ? [1, numberOf(part)] : [2, part])),
    0,
    item.length,
    item,
  ];
}
