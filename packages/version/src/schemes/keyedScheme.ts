import { compareKeys, type Key } from "../orders/compareKeys.js";
import { canRead, type VersionSyntax } from "../orders/readVersion.js";
import { parseBareRange } from "../ranges/parseBareRange.js";
import { allOf, includes, type Labeller, labelled, type Range } from "../ranges/Range.js";
import { readParts } from "../ranges/readParts.js";
import { defineScheme, type SetKind } from "./defineScheme.js";
import type { Scheme } from "./Scheme.js";

/** A scheme whose versions are flat keys. Its functions may assume that a version is valid, except `read`. */
interface KeyedSyntax {
  /** It is also its kind of set. */
  name: Extract<SetKind, string>;
  syntax: VersionSyntax;
  read(version: string): Key;
  isPrerelease(version: string): boolean;
  /** Parses one of the clauses between commas, all of which must hold. */
  parseClause(clause: string): Range;
}

/** The scheme for such a syntax. */
export function keyedScheme({ name, syntax, read, isPrerelease, parseClause }: KeyedSyntax): Scheme {
  const parseRange = (source: string, label?: Labeller) =>
    parseBareRange(source, (range) =>
      allOf(readParts(range, ",", (clause) => labelled(parseClause(clause), clause, label))),
    );
  return defineScheme(
    {
      name,
      isVersion: (text) => canRead(text, syntax),
      isPrerelease: (text) => canRead(text, syntax) && isPrerelease(text),
      compileRange(source) {
        const range = parseRange(source);
        return (text) =>
          canRead(text, syntax) &&
          includes(range, read(text), compareKeys, { spelling: text.trim().toLowerCase() });
      },
    },
    { keys: { read, compare: compareKeys }, parseRange, sets: name },
  );
}
