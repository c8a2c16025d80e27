import { compile } from "@x/strings";
import { isMatch } from "matcher";
import { Minimatch } from "minimatch";
import picomatch from "picomatch";
import wildcardMatch from "wildcard-match";
import { type Case, OURS, type Work } from "./Suite.js";

/** Makes a predicate of a pattern. Any truthy result is a match. */
export type Compiler = (pattern: string) => (name: string) => unknown;

/** The RegExp that a careful person would write: no `.*` where dropping an anchor does the same. */
export function regExpOf(pattern: string, flags = ""): RegExp {
  const literals = pattern.split("*").map((literal) => literal.replace(/[$()+.?[\\\]^{|}]/g, "\\$&"));
  return new RegExp(`^${literals.join(".*")}$`.replace(/^\^\.\*|\.\*\$$/g, ""), `s${flags}`);
}

/** The predicate of a RegExp. */
export function testOf(regExp: RegExp): (name: string) => boolean {
  return (name) => regExp.test(name);
}

/** Every contender for patterns in which `*` is the only wildcard. */
export function starCompilers(ignoreCase: boolean): Record<string, Compiler> {
  return {
    [OURS]: (pattern) => (ignoreCase ? compile(pattern, { ignoreCase }) : compile(pattern)),
    RegExp: (pattern) => testOf(regExpOf(pattern, ignoreCase ? "i" : "")),
    picomatch: (pattern) => picomatch(pattern, { dot: true, nocase: ignoreCase }),
    minimatch(pattern) {
      const glob = new Minimatch(pattern, { dot: true, nocase: ignoreCase });
      return (name) => glob.match(name);
    },
    "wildcard-match": (pattern) => wildcardMatch(pattern, { separator: false, flags: ignoreCase ? "i" : "" }),
    matcher(pattern) {
      const options = { caseSensitive: !ignoreCase };
      return (name) => isMatch(name, pattern, options);
    },
  };
}

/** Tries each predicate on each name. The answer is, for each, a checksum of the places that matched. */
function tryAll<T>(predicates: ((name: T) => unknown)[], names: T[]): Work {
  return () =>
    predicates.map((matches) => {
      let sum = 0;
      for (let i = 0; i < names.length; i++) if (matches(names[i])) sum = (sum * 31 + i + 1) & 0xffffff;
      return sum;
    });
}

/** The case in which each compiler's predicates for `patterns` are tried on `names`. */
export function matchCase(
  name: string,
  patterns: string[],
  names: string[],
  compilers: Record<string, Compiler>,
): Case {
  const contenders = Object.entries(compilers).map(([contender, compiler]) => [
    contender,
    () =>
      tryAll(
        patterns.map((pattern) => compiler(pattern)),
        names,
      ),
  ]);
  return { name, operations: patterns.length * names.length, contenders: Object.fromEntries(contenders) };
}
