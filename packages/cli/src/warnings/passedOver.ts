import { isPrerelease, latestVersion, natural, type Scheme } from "@x/version";
import { excerpt, warn } from "../output/report.js";

/** The schemes in which any suffix behind a dash can make a pre-release. */
const BY_DASH = ["natural", "dotted", "semver", "npm"];

/** Names the higher versions that `--latest` left out for a reason that may surprise. */
export function warnOfPassedOver(latest: string, versions: string[], scheme: Scheme): void {
  const higher = versions.filter((version) => scheme.compare(version, latest) > 0);
  const highest = (list: string[]) => latestVersion(list, { scheme, prerelease: true });

  if (BY_DASH.includes(scheme.name)) {
    // With dots for its dashes, a version is a pre-release only by a known word.
    const variants = higher.filter((version) => !isPrerelease(version.replace(/[-~]+/g, ".")));
    const variant = highest([latest, ...variants]) as string;
    if (variant !== latest) {
      warn(
        `passed over ${excerpt(variant)}, whose suffix reads as a pre-release; to count it, use --tag or --scheme`,
      );
    }
  }
  if (scheme === natural) {
    const stamp = highest(higher.filter((version) => highest([latest, version]) === latest));
    if (stamp)
      warn(`skipped ${excerpt(stamp)}, which looks like a date or a build stamp; to get it, use --range`);
  }
}
