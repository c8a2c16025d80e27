import { compareKeys, type Key } from "../orders/compareKeys.js";
import { canRead, type VersionSyntax } from "../orders/readVersion.js";
import { includes, type Range } from "../ranges/Range.js";
import { defineScheme } from "./defineScheme.js";
import type { Scheme } from "./Scheme.js";

/** A scheme whose versions are flat keys. Its functions may assume that a version is valid, except `read`. */
interface KeyedSyntax {
  name: string;
  syntax: VersionSyntax;
  read(version: string): Key;
  isPrerelease(version: string): boolean;
  parseRange(range: string): Range;
}

/** The scheme for such a syntax. */
export function keyedScheme({ name, syntax, read, isPrerelease, parseRange }: KeyedSyntax): Scheme {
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
    { read, compare: compareKeys, parseRange },
  );
}
