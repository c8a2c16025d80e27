import type { Matcher } from "../pattern/Language.js";

/** The matcher that tries each of `matchers` in turn. */
export function anyOf(matchers: readonly Matcher[]): Matcher {
  if (matchers.length === 1) return matchers[0];
  return (candidate) => {
    for (let i = 0; i < matchers.length; i++) if (matchers[i](candidate)) return true;
    return false;
  };
}
