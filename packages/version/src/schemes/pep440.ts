import { parsePart } from "@x/expression/internal";
import { compareKeys, type Key } from "../orders/compareKeys.js";
import { canRead } from "../orders/readVersion.js";
import { takes } from "../ranges/Bound.js";
import { readParts, refuse } from "../ranges/readParts.js";
import { defineScheme } from "./defineScheme.js";
import { firstDev, isEarly, NONE, PEP440, type Pep440, pep440Key, readPep440 } from "./pep440Key.js";
import type { Scheme } from "./Scheme.js";

/** A version, read once for all clauses. */
interface Candidate extends Pep440 {
  text: string;
  key: Key;
  /** The key without the local part. */
  publicKey: Key;
}

/** One clause of a range. */
interface Clause {
  sign: string;
  version: Candidate;
  /** Whether it ends in `.*`. */
  isPrefix: boolean;
}

/**
 * Python's versions and specifiers, as `packaging` reads them with `prereleases=True`.
 *
 * @example
 * ["1.4.2", "1.5.0", "2.0"].filter(pep440.compileRange("~=1.4, !=1.5.*")); // ["1.4.2"]
 */
export const pep440: Scheme = /* @__PURE__ */ defineScheme(
  {
    name: "pep440",
    isVersion: (text) => canRead(text, PEP440),
    isPrerelease: (text) => canRead(text, PEP440) && isEarly(readPep440(text)),
    compileRange(range) {
      const clauses = readParts(range, ",", parseClause).flat();
      return (text) => {
        const candidate = canRead(text, PEP440) && candidateOf(text);
        return candidate && clauses.every((clause) => holds(clause, candidate));
      };
    },
  },
  { read: (version) => pep440Key(readPep440(version)), compare: compareKeys },
);

function candidateOf(text: string): Candidate {
  const version = readPep440(text);
  const key = pep440Key(version);
  return {
    ...version,
    text: text.trim().toLowerCase(),
    key,
    publicKey: key.slice(0, key.length - version.local.length),
  };
}

function parseClause(source: string): Clause[] {
  if (!source) return [];
  const [, sign, written] = /^(===|[~=!]=|[<>]=?|)\s*(.*)$/s.exec(source) as RegExpExecArray;
  if (!sign) refuse("A clause starts with ==, !=, ~=, <, <=, >, >= or ===", source);
  if (sign === "===") {
    if (/[\s;)]/.test(written)) refuse("=== takes one word", source);
    // It compares text, so any word will do, and only a version can equal it.
    return [{ sign, version: { ...candidateOf("0"), text: written.toLowerCase() }, isPrefix: false }];
  }

  const isEquality = sign === "==" || sign === "!=";
  const isPrefix = written.endsWith(".*");
  const bare = isPrefix ? written.slice(0, -2) : written;
  const version = parsePart(source, source.length - written.length, bare, candidateOf);
  if (isPrefix && !(isEquality && /^v?[\d!.]+$/i.test(bare)))
    refuse(".* only follows == or != and plain numbers", source);
  if (version.local.length && !isEquality) refuse("Only == and != take a version with a +", source);
  if (sign === "~=" && version.release.length < 3) refuse("~= needs two numbers or more", source);
  return [{ sign, version, isPrefix }];
}

function holds({ sign, version, isPrefix }: Clause, candidate: Candidate): boolean {
  const startsWith = (numbers: Key) =>
    numbers.every((number, i) => !compareKeys([number], [candidate.release[i] ?? 0]));
  const place = compareKeys(version.local.length ? candidate.key : candidate.publicKey, version.key);
  switch (sign) {
    case "===":
      return candidate.text === version.text;
    case "==":
    case "!=":
      return (isPrefix ? startsWith(version.release) : !place) === (sign === "==");
    case "~=":
      return place >= 0 && startsWith(version.release.slice(0, -1));
    case "<":
      // Nor any of that release's own pre-releases.
      return isEarly(version) ? place < 0 : compareKeys(candidate.key, pep440Key(firstDev(version))) < 0;
    case ">":
      // Nor any of that version's own post-releases.
      return (
        place > 0 &&
        !!compareKeys(pep440Key({ ...candidate, post: NONE, dev: Infinity, local: [] }), version.key)
      );
    default:
      return takes(sign as "<=" | ">=", place);
  }
}
