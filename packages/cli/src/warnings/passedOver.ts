import { type SkipReason, whySkipped } from "@x/review";
import { latestVersion, type Scheme } from "@x/version";
import { excerpt } from "../output/excerpt.js";
import type { Shell } from "../Shell.js";

/** Names the higher versions that `--latest` left out for a reason that may surprise. */
export function warnOfPassedOver(
  shell: Shell,
  latest: string,
  versions: string[],
  scheme: Scheme,
  prerelease: boolean | undefined,
): void {
  const higher = versions.filter((version) => scheme.compare(version, latest) > 0);
  const highestFor = (reason: SkipReason) =>
    latestVersion(
      higher.filter((version) => whySkipped(version, latest, scheme) === reason),
      { scheme, prerelease: true },
    );

  const [variant, stamp] = [highestFor("variant"), highestFor("stamp")];
  if (variant && prerelease === undefined)
    shell.warn(
      `passed over ${excerpt(variant)}, whose suffix reads as a pre-release; to count it, use --tag or --pre`,
    );
  if (stamp)
    shell.warn(`skipped ${excerpt(stamp)}, which looks like a date or a build stamp; to get it, use --range`);
}
