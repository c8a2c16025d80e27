import type { Key } from "../orders/compareKeys.js";
import { isSemver, semverKey } from "../orders/compareSemver.js";
import type { Bound, Relation } from "../ranges/Bound.js";
import { refuse } from "../ranges/readParts.js";

/** A bound of an npm range. */
interface NpmBound extends Bound<Key> {
  /** If it was written with a pre-release: its three numbers, whose other pre-releases it lets in. */
  readonly opens: string | undefined;
}

/** A version whose last numbers may be missing. */
interface Partial {
  /** Those before the first wildcard. */
  numbers: string[];
  /** With its `-`, or empty. */
  prerelease: string;
  /** Forms that npm takes only behind `~` and `^`, and in places around a dash: `=v1.2.3`, `1.x.3`. */
  oddity: "prefix" | "wildcard" | false;
}

const PARTIAL = /^([v=]*)((?:0|[1-9]\d*|[xX*])(?:\.(?:0|[1-9]\d*|[xX*])){0,2})(-.*)?$/;
const BUILD = /\+[a-zA-Z\d-]+(?:\.[a-zA-Z\d-]+)*/g;
/** A sign, and what follows it up to white space. */
const WORD = /(?=\S)(~>?|\^|[<>](?:\s*=)?|=?)\s*(\S*)/g;

/** Reads one choice of an npm range: `1.2 - 2`, or bounds with white space between. */
export function parseNpmBounds(source: string): NpmBound[] {
  const fail = (word: string) =>
    refuse(
      "Expected an npm range such as ^1.2.3, >=1.2 <2 or 1.x",
      source,
      Math.max(source.indexOf(word), 0),
    );
  const words = [...source.replace(BUILD, "").matchAll(WORD)];

  if (words.length === 3 && words[1][0] === "-") {
    return [0, 2].flatMap((i) => {
      const [, sign, version] = words[i];
      const end = readPartial(sign + version);
      return end && (end.oddity !== "prefix" || (i && end.prerelease))
        ? boundsOf(i ? "<=" : ">=", end)
        : fail(version);
    });
  }
  return words.flatMap(([word, written, version]) => {
    const sign = written.replace(/\s/g, "");
    // npm overlooks a stray star behind a whole version.
    const partial = readPartial(
      isSemver(version.replace(/\*$/, "")) && !/[~^]/.test(sign) ? version.replace("*", "") : version,
    );
    return partial && (!partial.oddity || /[~^]/.test(sign)) ? boundsOf(sign, partial) : fail(word);
  });
}

function boundsOf(sign: string, { numbers, prerelease }: Partial): NpmBound[] {
  const count = numbers.length;
  const lowest = (relation: Relation, suffix = prerelease) => bound(relation, numbers, suffix);
  /** The first version that differs in the first `kept` numbers. */
  const next = (relation: Relation, kept: number) =>
    bound(
      relation,
      [...numbers.slice(0, kept - 1), BigInt(numbers[kept - 1]) + 1n],
      relation === "<" ? "-0" : "",
    );

  if (!count) return sign === "<" || sign === ">" ? lowest("<", "-0") : [];
  if (/[~^]/.test(sign)) {
    const kept = sign === "^" ? numbers.findIndex(Number) + 1 || count : Math.min(count, 2);
    return [...lowest(">="), ...next("<", kept)];
  }
  if (count === 3) return lowest((sign || "=") as Relation);
  if (sign === "<") return lowest("<", "-0");
  if (sign === ">") return next(">=", count);
  return [...(sign === "<=" ? [] : lowest(">=")), ...(sign === ">=" ? [] : next("<", count))];
}

function bound(relation: Relation, numbers: (string | bigint)[], prerelease: string): NpmBound[] {
  const version = [...numbers, 0, 0, 0].slice(0, 3).join(".") + prerelease;
  // npm drops this bound, so it keeps out no pre-release of 0.0.0.
  if (relation + version === ">=0.0.0") return [];
  return [
    {
      relation,
      key: semverKey(version),
      opens: prerelease && relation + prerelease !== "<-0" ? numbers.join(".") : undefined,
    },
  ];
}

function readPartial(version: string): Partial | undefined {
  const [, prefix, dotted, prerelease = ""] = PARTIAL.exec(version) ?? [];
  const all = dotted?.split(".");
  if (!all || (prerelease && !(all.length === 3 && isSemver(`0.0.0${prerelease}`)))) return undefined;
  const numbers = all.slice(
    0,
    [...all, "x"].findIndex((each) => !/\d/.test(each)),
  );
  if (numbers.length === 3) return { numbers, prerelease, oddity: !/^v?$/.test(prefix) && "prefix" };
  return { numbers, prerelease: "", oddity: /[xX*]\.\d/.test(dotted) && "wildcard" };
}
