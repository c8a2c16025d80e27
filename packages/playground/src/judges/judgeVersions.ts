import { Expression } from "@x/expression";
import { Strings } from "@x/strings";
import {
  debian,
  dotted,
  latestVersion,
  maven,
  natural,
  npm,
  pep440,
  type Scheme,
  semver,
  sortVersions,
} from "@x/version";
import type { State } from "../state/State.js";
import type { Judgement } from "./Judgement.js";

/** Their ranges are expressions, and so have a tree. */
const WITH_OPERATORS = [natural, dotted, semver];
const SCHEMES = [...WITH_OPERATORS, npm, pep440, maven, debian];

/** Sorting is the slow part, and typing a range does not change it. */
let last: { candidates: string[]; scheme: Scheme; sorted: string[] } | undefined;

/** Sorts versions by the chosen scheme, and marks those in the range. */
export function judgeVersions({ rule: range, order: name }: State, candidates: string[]): Judgement {
  const scheme = SCHEMES.find((each) => each.name === name) as Scheme;
  const isInRange = scheme.compileRange(range);
  if (last?.candidates !== candidates || last.scheme !== scheme) {
    last = { candidates, scheme, sorted: sortVersions(candidates.filter(scheme.isVersion), scheme) };
  }
  const versions = last.sorted.map((candidate) => ({ candidate, matches: isInRange(candidate) }));
  const others = candidates
    .filter((each) => each.trim() && !scheme.isVersion(each))
    .map((candidate) => ({ candidate, matches: false, fault: `no version in the scheme ${name}` }));
  const newest = latestVersion(
    versions.flatMap(({ candidate, matches }) => (matches ? candidate : [])),
    { scheme },
  );

  return {
    verdicts: [...versions, ...others],
    headline: newest && `Newest match: ${newest}`,
    explain: (candidate) => specify(range, scheme).explain(candidate),
    code: (candidate) => `import { latestVersion, ${name}, sortVersions } from "@x/version";

const range = ${JSON.stringify(range)};
${name}.compileRange(range)(${JSON.stringify(candidate)}); // ${isInRange(candidate)}

const sorted = (versions) => sortVersions(versions.filter(${name}.isVersion), ${name});
const newest = (versions) => latestVersion(versions, { scheme: ${name}, range });`,
  };
}

function specify(range: string, scheme: Scheme): Strings {
  const create = (term: string) => Strings.where(scheme.compileRange(term), term);
  if (!WITH_OPERATORS.includes(scheme)) return create(range);
  return Expression.parse<Strings>(range, {
    create,
    and: (left, right) => left.and(right),
    or: (left, right) => left.or(right),
    not: (value) => value.not(),
  });
}
