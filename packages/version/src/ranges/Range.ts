import type { Key } from "../orders/compareKeys.js";

/** Which side of a point a bound takes. */
export type Relation = "<" | "<=" | "=" | ">=" | ">";

/** A comparison with one point of a scheme's order. The point need not be a version: it may lie between them. */
export interface Bound<Point = Key> {
  readonly kind: Relation;
  readonly point: Point;
  /** The version or the numbers that the point was made from. */
  readonly text: string;
}

/** A parsed range, in any scheme. Both a scheme's predicate and `compareRanges` read this form. */
export type Range<Point = Key> =
  | Bound<Point>
  | { readonly kind: "all" | "any" | "none"; readonly parts: Range<Point>[] }
  /** Every version that is not a pre-release. */
  | { readonly kind: "release" }
  /** The one version that is written exactly like this, in lower case. */
  | { readonly kind: "spelling"; readonly text: string };

/** Is told which text a part of a range was parsed from, or which rule it stands for that only pre-releases feel. */
export type Labeller = (part: Range<unknown>, text: string, isForPrereleases?: boolean) => void;

/** Tells `label` of `part`, and returns the part. */
export function labelled<Part extends Range<unknown>>(
  part: Part,
  text: string,
  label: Labeller | undefined,
): Part {
  label?.(part, text);
  return part;
}

/** What `includes` needs to know about a version beside its place in the order, if the range asks for it. */
export interface Traits {
  readonly isRelease?: boolean;
  readonly spelling?: string;
}

/** The range of the versions that are in all of `parts`. */
export function allOf<Point>(parts: Range<Point>[]): Range<Point> {
  return { kind: "all", parts };
}

/** The range of the versions that are in any of `parts`. */
export function anyOf<Point>(parts: Range<Point>[]): Range<Point> {
  return { kind: "any", parts };
}

/** The range of the versions that are not in `part`. */
export function outside<Point>(part: Range<Point>): Range<Point> {
  return { kind: "none", parts: [part] };
}

/** A comparison in which all keys from `start` up to `end` count as equal, as all of `17.*` do. */
export function spanRange(kind: Relation, start: Key, end: Key, text: string): Range {
  const from = (point: Key): Range => ({ kind: ">=", point, text });
  const below = (point: Key): Range => ({ kind: "<", point, text });
  return kind === "="
    ? allOf([from(start), below(end)])
    : (kind[0] === "<" ? below : from)(kind === "<" || kind === ">=" ? start : end);
}

/** Whether `version` is in `range`. `compare` says where a version lies relative to a point. */
export function includes<Version, Point>(
  range: Range<Point>,
  version: Version,
  compare: (version: Version, point: Point) => number,
  traits?: Traits,
): boolean {
  const { kind } = range;
  if ("point" in range) {
    const place = compare(version, range.point);
    return place < 0
      ? kind === "<" || kind === "<="
      : place > 0
        ? kind === ">" || kind === ">="
        : kind !== "<" && kind !== ">";
  }
  if (!("parts" in range))
    return range.kind === "release" ? !!traits?.isRelease : range.text === traits?.spelling;
  // One part that fails settles "all", and one that holds settles the other two.
  for (const part of range.parts)
    if (includes(part, version, compare, traits) !== (kind === "all")) return kind === "any";
  return kind !== "any";
}
