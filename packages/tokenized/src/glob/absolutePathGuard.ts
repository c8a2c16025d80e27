import { quote } from "@x/expression/internal";
import type { ListGuard, SegmentPattern } from "@x/strings/internal";
import { isWindows } from "../dialects/paths.js";
import type { PathOptions } from "../syntax/options.js";

/** Keeps an absolute path from passing a list of relative globs, whose exclusions could not apply to it. */
export function absolutePathGuard(options: PathOptions): ListGuard {
  const absolute = isWindows(options) ? /^(\/|[a-z]:)/i : /^\//;
  let hasAbsoluteRule = false;
  let hasAnchoredExclusion = false;

  return {
    add({ patterns, result }) {
      for (const { runs } of patterns as readonly SegmentPattern[]) {
        // A glob that starts with `**` has no first segment.
        const first = runs[0][0]?.runs;
        if (!first) continue;
        hasAbsoluteRule ||= first.length === 1 && absolute.test(`${first[0]}/`);
        hasAnchoredExclusion ||= !result;
      }
    },
    wrap(compiled, passes) {
      if (hasAbsoluteRule || !hasAnchoredExclusion) return compiled;
      return (path) => {
        const result = compiled(path);
        if (!passes(result) || !absolute.test(path as string)) return result;
        throw new RangeError(`Pass a relative path; the exclusions cannot apply to ${quote(path as string)}`);
      };
    },
  };
}
