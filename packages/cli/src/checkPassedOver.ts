import { type SkipReason, whySkipped } from "@x/review";
import { latestVersion, type Scheme } from "@x/version";
import { excerpt } from "./output/excerpt.js";
import type { Shell } from "./Shell.js";

/** Names the higher versions that `--latest` left out for a reason that may surprise. Too many of them are an error. */
export function checkPassedOver(
  shell: Shell,
  latest: string,
  versions: string[],
  scheme: Scheme,
  prerelease: boolean | undefined,
): void {
  const reasons = versions.map((version) => whySkipped(version, latest, scheme));
  const stamps = reasons.filter((reason) => reason === "stamp").length;
  if (stamps > reasons.filter((reason) => reason !== "stamp" && reason !== "placeholder").length)
    throw new Error(
      `most versions look like dates or build stamps, and would be skipped for ${excerpt(latest)}; choose one form with --tag, or use --range`,
    );

  const highestFor = (reason: SkipReason) =>
    latestVersion(
      versions.filter((_, i) => reasons[i] === reason),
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
