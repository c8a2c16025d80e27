import { parsePart } from "@x/expression/internal";
import type { Key } from "../orders/compareKeys.js";
import { allOf, outside, type Range, type Relation, spanRange } from "../ranges/Range.js";
import { refuse } from "../ranges/readParts.js";
import { keyedScheme } from "./keyedScheme.js";
import {
  firstDev,
  isEarly,
  NONE,
  PEP440,
  type Pep440,
  pep440Key,
  readPep440,
  releaseKey,
} from "./pep440Key.js";
import type { Scheme } from "./Scheme.js";

/**
 * Python's versions and specifiers, as `packaging` reads them with `prereleases=True`.
 *
 * @example
 * ["1.4.2", "1.5.0", "2.0"].filter(pep440.compileRange("~=1.4, !=1.5.*")); // ["1.4.2"]
 */
export const pep440: Scheme = /* @__PURE__ */ keyedScheme({
  name: "pep440",
  syntax: PEP440,
  read: (version) => pep440Key(readPep440(version)),
  isPrerelease: (version) => isEarly(readPep440(version)),
  parseClause,
});

function parseClause(source: string): Range {
  if (!source) return allOf([]);
  const [, operator, written] = /^(===|[~=!]=|[<>]=?|)\s*(.*)$/s.exec(source) as RegExpExecArray;
  if (!operator && /^[~^]\s*\d/.test(source)) refusePoetry(source);
  if (!operator) refuse("A clause starts with ==, !=, ~=, <, <=, >, >= or ===", source);
  if (operator === "===") {
    if (/[\s;)]/.test(written)) refuse("=== takes one word", source);
    // It compares text, so any word will do, but only a version can equal it.
    return { kind: "spelling", text: written.toLowerCase() };
  }

  const isEquality = operator === "==" || operator === "!=";
  const isPrefix = written.endsWith(".*");
  const text = isPrefix ? written.slice(0, -2) : written;
  const version = parsePart(source, source.length - written.length, text, readPep440);
  if (isPrefix && !(isEquality && /^v?[\d!.]+$/i.test(text)))
    refuse(".* can only follow == or != and plain numbers", source);
  if (version.local.length && !isEquality) refuse("Only == and != take a version with a +", source);
  if (operator === "~=" && version.release.length < 3) refuse("~= needs two numbers or more", source);

  if (operator === "~=")
    return allOf([compared(">=", version, text), startingWith(version.release.slice(0, -1))]);
  if (!isEquality) return compared(operator as Relation, version, text);
  const equal = isPrefix ? startingWith(version.release) : compared("=", version, text);
  return operator === "==" ? equal : outside(equal);
}

/** Poetry's `^3.10` and `~3.10` mean what they do in npm. */
function refusePoetry(source: string): never {
  const numbers = /^.\s*(\d{1,9}(?:\.\d{1,9}){0,3})$/.exec(source)?.[1].split(".") ?? [];
  const kept =
    source[0] === "^" ? numbers.findIndex(Number) + 1 || numbers.length : Math.min(numbers.length, 2);
  const end = [...numbers.slice(0, kept - 1), Number(numbers[kept - 1]) + 1];
  const fix = kept ? `>=${numbers.join(".")},<${end.join(".")}` : undefined;
  refuse(
    `${source[0]} is Poetry's syntax, not PEP 440's; write ${fix ? `"${fix}"` : "both bounds, with >= and <"}`,
    source,
    0,
    fix,
  );
}

/** The versions whose epoch and first numbers are these. */
function startingWith(release: Key): Range {
  const [epoch, ...numbers] = release;
  return spanRange(
    "=",
    releaseKey(release),
    [...release, Infinity],
    `${epoch ? `${epoch}!` : ""}${numbers.join(".")}`,
  );
}

function compared(kind: Relation, version: Pep440, text: string): Range {
  const point = pep440Key(version);
  if (version.local.length) return { kind, point, text };
  // `<2.0` also refuses the pre-releases of 2.0.
  if (kind === "<" && !isEarly(version)) return { kind, point: pep440Key(firstDev(version)), text };
  // `>1.7` also refuses the post-releases of 1.7. The last two parts of its key are "no post" and "no dev".
  if (kind === ">" && version.post === NONE && version.dev === Infinity)
    return { kind, point: [...point.slice(0, -2), Infinity], text };
  // A candidate's local part, which ends its key, does not count.
  return spanRange(kind, point, [...point, Infinity], text);
}
