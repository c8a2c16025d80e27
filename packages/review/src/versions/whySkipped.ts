import { isPrerelease, latestVersion, type Scheme } from "@x/version";

/** Why `latestVersion` left a version out. A variant, such as `22.3.0-alpine`, only reads as a pre-release. */
export type SkipReason = "placeholder" | "stamp" | "variant" | "prerelease";

/** Why `latest` was chosen although `version` is higher. Without `latest`, only a hash or a placeholder has a reason. */
export function whySkipped(
  version: string,
  latest: string | undefined,
  scheme: Scheme,
): SkipReason | undefined {
  const highest = (...list: string[]) => latestVersion(list, { scheme, prerelease: true });
  if (highest(version) === undefined) return "placeholder";
  if (latest === undefined || scheme.compare(version, latest) <= 0) return undefined;
  if (highest(latest, version) === latest) return "stamp";
  if (!scheme.isPrerelease(version)) return undefined;
  const goesByDash = scheme.isPrerelease("1.0.0-x") && !scheme.isPrerelease("1.0.0.x");
  // With dots for its dashes, a version is a pre-release only if it has a known word.
  return goesByDash && !isPrerelease(version.replace(/[-~]+/g, ".")) ? "variant" : "prerelease";
}
