import { type Explanation, Expression } from "@x/expression";
import { Strings } from "@x/strings";
import { cargo, dotted, maven, natural, npm, type Scheme, semver } from "@x/version";

/** A bound that white space or a comma ends. An operator may have white space after it. */
const BOUND = /(?:[<>=^~]+\s*)*[^\s,]+/g;

/** Shows which bounds of a valid range hold for `version`. The bounds keep the text that the user wrote. */
export function explainRange(range: string, scheme: Scheme, version: string): Explanation {
  const node = (description: string, children: Explanation[] = []): Explanation => ({
    description: description.trim(),
    satisfied: scheme.compileRange(description)(version),
    children,
  });
  const anyOf = (parts: Explanation[]) => (parts.length > 1 ? node(range, parts) : parts[0]);
  const allOf = (text: string, bounds: string[]) => {
    const children = explainBounds(text, bounds, scheme, version);
    return node(text, children.length > 1 ? children : []);
  };

  if (scheme === maven)
    return anyOf((range.match(/[[(][^\])]*[\])]/g) ?? []).map((interval) => node(interval)));
  if (scheme === npm) {
    const boundsOf = (choice: string) =>
      choice.replace(/^\s*(\S+)\s+-\s+(\S+)\s*$/, ">=$1 <=$2").match(BOUND) ?? [];
    return anyOf(range.split("||").map((choice) => allOf(choice, boundsOf(choice))));
  }
  if (![natural, dotted, semver].includes(scheme)) return allOf(range, range.split(","));

  const withBounds = (term: Explanation): Explanation =>
    term.children.length
      ? { ...term, children: term.children.map(withBounds) }
      : allOf(term.description, term.description.match(BOUND) ?? []);
  const specification = Expression.parse<Strings>(range, {
    create: (term) => Strings.where(scheme.compileRange(term), term),
    and: (left, right) => left.and(right),
    or: (left, right) => left.or(right),
    not: (value) => value.not(),
  });
  return withBounds(specification.explain(version));
}

/** One node for each of the bounds that make up `text`, and one for the rule that npm and Cargo have for pre-releases. */
function explainBounds(text: string, bounds: string[], scheme: Scheme, version: string): Explanation[] {
  const bare = version.trim().replace(/^v/i, "");
  const numbers = bare.split("-")[0];
  const isPrerelease = scheme.isPrerelease(version);
  const isNamed = text.split(/[^\w.+-]+/).some((word) => word.replace(/^v/i, "").startsWith(`${numbers}-`));
  const hasRule = isPrerelease && (scheme === npm || scheme === cargo);
  // A bound that names a pre-release changes how its neighbours treat pre-releases. Each gets such a neighbour, which always holds.
  const neighbour = hasRule || (isPrerelease && isNamed) ? `${scheme === npm ? " " : ", "}>=${bare}` : "";
  const holds = (bound: string) => {
    try {
      return /^[*xX]$/.test(bound) || scheme.compileRange(bound + neighbour)(version);
    } catch {
      // Not every version is valid as a bound, and not every bound is valid alone.
      return scheme.compileRange(text)(version);
    }
  };
  const nodes = bounds.map((bound) => ({
    description: bound.trim(),
    satisfied: holds(bound.trim()),
    children: [],
  }));
  const description = `a pre-release counts only if a bound names a pre-release of ${numbers}`;
  return hasRule ? [...nodes, { description, satisfied: isNamed, children: [] }] : nodes;
}
