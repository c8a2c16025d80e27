import { counted, SCHEMES } from "@x/review";
import { compileCapture } from "@x/strings";
import {
  type BumpLevel,
  bumpVersion,
  dotted,
  latestVersion,
  natural,
  type Scheme,
  semver,
  sortVersions,
} from "@x/version";
import type { AmbiguousSuffixError } from "@x/version/internal";
import { checkBump } from "../checkBump.js";
import { checkPassedOver } from "../checkPassedOver.js";
import { VERSIONS_HELP } from "../help.js";
import { labelOf, readInput } from "../input/readLines.js";
import { excerpt } from "../output/excerpt.js";
import { jsonLine } from "../output/jsonLine.js";
import { COMMON_FLAGS, choose, readFlags, refuseTogether, refuseWithout } from "../readFlags.js";
import type { Shell } from "../Shell.js";

const FLAGS = {
  ...COMMON_FLAGS,
  range: { type: "string" },
  scheme: { type: "string" },
  order: { type: "string" },
  tag: { type: "string" },
  reverse: { type: "boolean" },
  latest: { type: "boolean" },
  pre: { type: "boolean" },
  "no-pre": { type: "boolean" },
  bump: { type: "string" },
  identifier: { type: "string" },
} as const;

/** At most this many unreadable lines are named. */
const MAX_NAMED = 10;
/** They are all held in memory. */
const MAX_VERSIONS = 2_000_000;

/** `xmatch versions`. */
export async function versions(args: string[], shell: Shell): Promise<boolean> {
  const [flags, files] = readFlags(args, FLAGS);
  if (flags.help) return shell.print(VERSIONS_HELP).then(() => true);
  for (const name of ["pre", "no-pre"] as const)
    if (flags.bump === undefined) refuseWithout(flags, name, "latest");
  refuseTogether(flags, "pre", ["no-pre"]);
  refuseWithout(flags, "identifier", "bump");
  refuseTogether(flags, "reverse", ["latest", "bump"]);
  refuseTogether(flags, "order", ["scheme"]);
  const scheme =
    flags.order === undefined
      ? choose("scheme", flags.scheme ?? "natural", SCHEMES)
      : choose("order", flags.order, { natural, dotted, semver });
  const { range, tag = "*", identifier } = flags;
  const level = flags.bump as BumpLevel | undefined;
  if (tag.split("*").length !== 2) throw new Error("--tag takes exactly one *, which stands for the version");
  // A wrong level or identifier is reported before any input is read.
  if (level !== undefined) bumpVersion("0.0.0-0", level, { identifier });
  const isInRange = range === undefined ? () => true : scheme.compileRange(range);

  const all = await readVersions(shell, files.length ? files : ["-"], scheme, flags.tag);
  const found = all.filter(isInRange);
  let list: string[] = [];
  if (flags.latest || level) {
    // These two levels continue a pre-release, so they must see it.
    const prerelease = flags["no-pre"]
      ? false
      : flags.pre || level === "prerelease" || level === "release" || undefined;
    const latest = latestOf(found, scheme, prerelease);
    if (latest !== undefined) {
      checkPassedOver(shell, latest, found, scheme, prerelease);
      list = [level ? bumpVersion(latest, level, { identifier }) : latest];
      if (level) checkBump(list[0], all, scheme);
    }
  } else list = sortVersions(found, scheme);
  if (flags.reverse) list.reverse();
  const items = list.map((version) => tag.split("*").join(version));
  await shell.printAll(
    items.map((version) => (flags.json ? jsonLine({ version }) : `${shell.shown(version)}\n`)),
  );
  return list.length > 0;
}

/** `latestVersion`, with an error that names flags in place of options. */
function latestOf(list: string[], scheme: Scheme, prerelease: boolean | undefined): string | undefined {
  try {
    return latestVersion(list, { scheme, prerelease });
  } catch (error) {
    const { code, version } = error as AmbiguousSuffixError;
    if (code !== "ambiguous-suffix") throw error;
    throw new Error(
      `${excerpt(version)} is higher than every release, but its suffix may mark a variant or a pre-release; use --tag to pick among one variant, --pre to count such versions, or --no-pre to skip them`,
    );
  }
}

/** The version in each line that fits `tag`. */
async function readVersions(
  shell: Shell,
  files: string[],
  scheme: Scheme,
  tag: string | undefined,
): Promise<string[]> {
  const capture = compileCapture(tag ?? "*");
  const found: string[] = [];
  let unread = 0;
  let untagged = 0;
  let hasHashes = false;
  for (const file of files) {
    await readInput(shell, file, ({ first, lines }) => {
      lines.forEach((line, i) => {
        const text = line.trim();
        if (!text) return;
        hasHashes ||= /^[\da-f]{40,64}\trefs\//.test(text);
        const [version] = capture(text) ?? [];
        if (!version) untagged++;
        else if (scheme.isVersion(version)) found.push(version);
        else if (++unread <= MAX_NAMED) {
          shell.warn(
            `${labelOf(file)}:${first + i}: skipped ${excerpt(text)}, which is not a version in the scheme ${scheme.name}`,
          );
        }
      });
      return found.length > MAX_VERSIONS;
    });
    if (found.length > MAX_VERSIONS) throw new Error("the list is over the limit of 2,000,000 versions");
  }
  if (unread > MAX_NAMED) shell.warn(`skipped ${unread - MAX_NAMED} more that the scheme cannot read`);
  if (untagged) shell.warn(`--tag skipped ${counted(untagged, "line")} of another form`);
  if (hasHashes && !found.length) {
    shell.warn(
      "these lines start with a hash, as in git ls-remote; pipe them through cut -f2, and use --tag 'refs/tags/*'",
    );
  } else if (unread && !found.length) {
    shell.warn(
      `no line holds a version; ${tag ? "check --tag and --scheme" : "if the versions have a prefix, give it with --tag, as in --tag 'release-*'"}`,
    );
  }
  return found;
}
