import {
  alternativesMatcher,
  type Matcher,
  piecesOf,
  type SegmentLanguage,
  type SegmentPattern,
  withoutPrefix,
} from "@x/strings/internal";

/**
 * The matcher for globs whose wildcards skip dot files. A segment of a glob that starts with a dot takes a segment of
 * the path that does. So no wildcard has taken such a segment exactly if both have equally many.
 */
export function dotlessMatcher(patterns: readonly SegmentPattern[], language: SegmentLanguage): Matcher {
  const byDots: SegmentPattern[][] = [];
  for (const pattern of patterns) {
    const dots = pattern.runs.flat().filter(({ runs }) => (piecesOf(runs[0])[0] as string)[0] === ".").length;
    byDots[dots] ??= [];
    byDots[dots].push(pattern);
  }
  const matchers = byDots.map((group) => alternativesMatcher(group, language));

  return (candidate) => {
    if (typeof candidate !== "string") return false;
    const path = withoutPrefix(candidate, language.segmentation);
    let dots = path[0] === "." ? 1 : 0;
    for (let at = path.indexOf("/."); at >= 0; at = path.indexOf("/.", at + 2)) dots++;
    return dots in matchers && matchers[dots](candidate);
  };
}
