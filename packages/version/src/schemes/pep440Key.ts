import type { Key } from "../orders/compareKeys.js";
import { numberOf } from "../orders/digits.js";
import { readVersion, type VersionSyntax } from "../orders/readVersion.js";

/** PEP 440, with all spellings that it normalises. */
export const PEP440: VersionSyntax = {
  form: /v?(?:(\d+)!)?(\d+(?:\.\d+)*)(?:[-_.]?(alpha|a|beta|b|preview|pre|c|rc)[-_.]?(\d*))?(?:-(\d+)|[-_.]?(?:post|rev|r)[-_.]?(\d*))?(?:[-_.]?dev[-_.]?(\d*))?(?:\+([a-z\d]+(?:[-_.][a-z\d]+)*))?/iy,
  expected: "a PEP 440 version such as 1.2, 2.0rc1 or 1!1.0.post2",
};

/** The stage of `1.0.dev1`, and of a version without `a`, `b` or `rc`. Those three lie between. */
const DEV_ONLY = -1;
const FINAL = 3;
/** Stands for no `post`, and ends the release numbers. */
export const NONE = -1;

/** A version's parts, each in the order in which it sorts. */
export interface Pep440 {
  /** The epoch, and then the release numbers as written. */
  release: Key;
  stage: number;
  pre: Key[number];
  post: Key[number];
  /** Infinite if there is none. */
  dev: Key[number];
  /** Empty if there is none. Words rank before numbers. */
  local: Key;
}

/** Throws a `ParseError` if `version` is invalid. */
export function readPep440(version: string): Pep440 {
  const text = readVersion(version, PEP440).toLowerCase();
  PEP440.form.lastIndex = 0;
  const [, epoch = "0", release, word, pre = "0", dashed, named, dev, local] = PEP440.form.exec(
    text,
  ) as RegExpExecArray;
  const post = dashed ?? named;
  const unnamed = dev !== undefined && post === undefined ? DEV_ONLY : FINAL;
  return {
    release: [epoch, ...release.split(".")].map(numberOf),
    stage: word ? ({ a: 0, b: 1 }[word[0]] ?? 2) : unnamed,
    pre: numberOf(pre),
    post: post === undefined ? NONE : numberOf(post),
    dev: dev === undefined ? Infinity : numberOf(dev),
    local:
      local?.split(/[-_.]/).flatMap((part): Key => (/\D/.test(part) ? [0, part] : [1, numberOf(part)])) ?? [],
  };
}

/** Whether it has `a`, `b`, `rc` or `dev`. */
export function isEarly({ stage, dev }: Pep440): boolean {
  return stage !== FINAL || dev !== Infinity;
}

/** The first development release of a version that has no `dev`. */
export function firstDev(version: Pep440): Pep440 {
  return {
    ...version,
    dev: 0,
    stage: version.stage === FINAL && version.post === NONE ? DEV_ONLY : version.stage,
  };
}

/** What versions sort by. */
export function pep440Key({ release, stage, pre, post, dev, local }: Pep440): Key {
  return [...releaseKey(release), stage, pre, post, dev, ...local];
}

/** The start of the keys of all versions with this epoch and these numbers. Zeros at the end do not count. */
export function releaseKey(release: Key): Key {
  let count = release.length;
  while (count > 1 && !release[count - 1]) count--;
  return [...release.slice(0, count), NONE];
}
