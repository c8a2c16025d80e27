import { isPrerelease, latestVersion, natural, type Scheme } from "@x/version";

/** The schemes in which any suffix after a dash can make a pre-release. */
const BY_DASH = ["natural", "dotted", "semver", "npm", "cargo"];

/** Why `latestVersion` left a version out. A variant, such as `22.3.0-alpine`, only reads as a pre-release. */
export type SkipReason = "placeholder" | "stamp" | "variant" | "prerelease";

/** Why `latest` was chosen although `version` is higher. Without `latest`, only a hash or a placeholder has a reason. */
export function whySkipped(
  version: string,
  latest: string | undefined,
  scheme: Scheme,
): SkipReason | undefined {
  const highest = (...list: string[]) => latestVersion(list, { scheme, prerelease: true });
  if (scheme === natural && highest(version) === undefined) return "placeholder";
  if (latest === undefined || scheme.compare(version, latest) <= 0) return undefined;
  if (scheme === natural && highest(latest, version) === latest) return "stamp";
  if (!scheme.isPrerelease(version)) return undefined;
  // With dots for its dashes, a version is a pre-release only if it has a known word.
  return BY_DASH.includes(scheme.name) && !isPrerelease(version.replace(/[-~]+/g, "."))
    ? "variant"
    : "prerelease";
}
