import { compileCapture } from "@x/strings";
import {
  debian,
  dotted,
  latestVersion,
  maven,
  natural,
  npm,
  pep440,
  type Scheme,
  semver,
  sortVersions,
} from "@x/version";
import { VERSIONS_HELP } from "../help.js";
import { labelOf, readInput } from "../input/readLines.js";
import { jsonLine, print, printAll, shown } from "../output/print.js";
import { excerpt, warn } from "../output/report.js";
import { COMMON_FLAGS, choose, readFlags, refuseTogether, refuseWithout } from "../readFlags.js";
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
} as const;

/** So many lines that cannot be read are named. */
const MAX_NAMED = 10;

/** `xmatch versions`. */
export async function versions(args: string[]): Promise<boolean> {
  const [flags, files] = readFlags(args, FLAGS);
  if (flags.help) return print(VERSIONS_HELP).then(() => true);
  refuseWithout(flags, "pre", "latest");
  refuseTogether(flags, "latest", ["reverse"]);
  refuseTogether(flags, "order", ["scheme"]);
  const scheme =
    flags.order === undefined
      ? choose("scheme", flags.scheme ?? "natural", { natural, dotted, semver, npm, pep440, maven, debian })
      : choose("order", flags.order, { natural, dotted, semver });
  const { range, tag = "*" } = flags;
  if (tag.split("*").length !== 2) throw new Error("--tag takes exactly one *, where the version stands");
  const isInRange = range === undefined ? () => true : scheme.compileRange(range);
  if (scheme === natural && range?.includes("+")) {
    warn("the scheme natural ignores all behind a +; for Debian's versions, use --scheme debian");
  }

  const found = (await readVersions(files.length ? files : ["-"], scheme, tag)).filter(isInRange);
  let list: string[] = [];
  if (flags.latest) {
    const latest = latestVersion(found, { scheme, prerelease: flags.pre });
    if (latest !== undefined) {
      warnOfPassedOver(latest, found, scheme);
      list = [latest];
    }
  } else list = sortVersions(found, scheme);
  if (flags.reverse) list.reverse();
  const items = list.map((version) => tag.split("*").join(version));
  await printAll(items.map((version) => (flags.json ? jsonLine({ version }) : `${shown(version)}\n`)));
  return list.length > 0;
}

/** What stands under the `*` of `tag`, in each line that fits it. */
async function readVersions(files: string[], scheme: Scheme, tag: string): Promise<string[]> {
  const capture = compileCapture(tag);
  const found: string[] = [];
  let unread = 0;
  for (const file of files) {
    await readInput(file, ({ first, lines }) => {
      lines.forEach((line, i) => {
        const [version] = capture(line.trim()) ?? [];
        if (!version) return;
        if (scheme.isVersion(version)) found.push(version);
        else if (++unread <= MAX_NAMED) {
          warn(
            `${labelOf(file)}:${first + i}: skipped ${excerpt(line.trim())}, which is no version in the scheme ${scheme.name}`,
          );
        }
      });
      return false;
    });
  }
  if (unread > MAX_NAMED) warn(`skipped ${unread - MAX_NAMED} more that the scheme cannot read`);
  return found;
}
