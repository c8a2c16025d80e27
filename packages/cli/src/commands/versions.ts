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
import { VERSIONS_HELP } from "../help.js";
import { labelOf, readInput } from "../input/readLines.js";
import { jsonLine, print, printAll, shown } from "../output/print.js";
import { excerpt, warn } from "../output/report.js";
import { COMMON_FLAGS, choose, readFlags, refuseTogether, refuseWithout } from "../readFlags.js";
import { SCHEMES } from "../shared/schemes.js";
import { warnOfIgnoredBuild } from "../warnings/ignoredBuild.js";
import { warnOfPassedOver } from "../warnings/passedOver.js";

const FLAGS = {
  ...COMMON_FLAGS,
  range: { type: "string" },
  scheme: { type: "string" },
  order: { type: "string" },
  tag: { type: "string" },
  reverse: { type: "boolean" },
  latest: { type: "boolean" },
  pre: { type: "boolean" },
  bump: { type: "string" },
  identifier: { type: "string" },
} as const;

/** At most this many unreadable lines are named. */
const MAX_NAMED = 10;

/** `xmatch versions`. */
export async function versions(args: string[]): Promise<boolean> {
  const [flags, files] = readFlags(args, FLAGS);
  if (flags.help) return print(VERSIONS_HELP).then(() => true);
  if (flags.bump === undefined) refuseWithout(flags, "pre", "latest");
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
  warnOfIgnoredBuild(range ?? "", scheme);

  const all = await readVersions(files.length ? files : ["-"], scheme, flags.tag);
  const found = all.filter(isInRange);
  let list: string[] = [];
  if (flags.latest || level) {
    // These two levels continue a pre-release, so they must see it.
    const prerelease = flags.pre || level === "prerelease" || level === "release" || undefined;
    const latest = latestVersion(found, { scheme, prerelease });
    if (latest !== undefined) {
      warnOfPassedOver(latest, found, scheme);
      list = [level ? bumpVersion(latest, level, { identifier }) : latest];
      if (level && all.includes(list[0])) warn(`${excerpt(list[0])} already exists`);
    }
  } else list = sortVersions(found, scheme);
  if (flags.reverse) list.reverse();
  const items = list.map((version) => tag.split("*").join(version));
  await printAll(items.map((version) => (flags.json ? jsonLine({ version }) : `${shown(version)}\n`)));
  return list.length > 0;
}

/** The version in each line that fits `tag`. */
async function readVersions(files: string[], scheme: Scheme, tag: string | undefined): Promise<string[]> {
  const capture = compileCapture(tag ?? "*");
  const found: string[] = [];
  let unread = 0;
  let untagged = 0;
  for (const file of files) {
    await readInput(file, ({ first, lines }) => {
      lines.forEach((line, i) => {
        const text = line.trim();
        if (!text) return;
        const [version] = capture(text) ?? [];
        if (!version) untagged++;
        else if (scheme.isVersion(version)) found.push(version);
        else if (++unread <= MAX_NAMED) {
          warn(
            `${labelOf(file)}:${first + i}: skipped ${excerpt(text)}, which is not a version in the scheme ${scheme.name}`,
          );
        }
      });
      return false;
    });
  }
  if (unread > MAX_NAMED) warn(`skipped ${unread - MAX_NAMED} more that the scheme cannot read`);
  if (untagged) warn(`--tag skipped ${untagged === 1 ? "1 line" : `${untagged} lines`} of another form`);
  if (unread && !found.length) {
    warn(
      `no line holds a version; ${tag ? "check --tag and --scheme" : "if the versions have a prefix, give it with --tag, as in --tag 'release-*'"}`,
    );
  }
  return found;
}
