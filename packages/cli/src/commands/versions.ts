import {
  compareDotted,
  compareNatural,
  compareSemver,
  compileRange,
  isPrerelease,
  ParseError,
  sortVersions,
} from "@x/version";
import { VERSIONS_HELP } from "../help.js";
import { labelOf, readInput } from "../input/readLines.js";
import { jsonLine, print, shown } from "../output/print.js";
import { warn } from "../output/report.js";
import { COMMON_FLAGS, readFlags, refuseTogether, refuseWithout } from "../readFlags.js";

const FLAGS = {
  ...COMMON_FLAGS,
  range: { type: "string" },
  order: { type: "string" },
  reverse: { type: "boolean" },
  latest: { type: "boolean" },
  pre: { type: "boolean" },
} as const;

const ORDERS = new Map([
  ["natural", compareNatural],
  ["dotted", compareDotted],
  ["semver", compareSemver],
]);

/** `xmatch versions`. */
export async function versions(args: string[]): Promise<boolean> {
  const [flags, files] = readFlags(args, FLAGS);
  if (flags.help) return print(VERSIONS_HELP).then(() => true);
  refuseWithout(flags, "pre", "latest");
  refuseTogether(flags, "latest", ["reverse"]);
  const order = ORDERS.get(flags.order ?? "natural");
  if (!order) throw new Error(`--order takes natural, dotted or semver, not "${flags.order}"`);
  const isInRange = compileRange(flags.range ?? "*", order);

  let list = sortVersions((await readVersions(files.length ? files : ["-"], order)).filter(isInRange), order);
  if (flags.reverse) list.reverse();
  if (flags.latest) {
    // To SemVer, `1.0.0-sp1` is a pre-release too.
    const isEarly = (version: string) =>
      order === compareSemver ? /^[^+]*-/.test(version) : isPrerelease(version);
    const releases = flags.pre ? [] : list.filter((version) => !isEarly(version));
    list = (releases.length ? releases : list).slice(-1);
  }
  await print(list.map((version) => (flags.json ? jsonLine({ version }) : `${shown(version)}\n`)).join(""));
  return list.length > 0;
}

async function readVersions(files: string[], order: typeof compareNatural): Promise<string[]> {
  const found: string[] = [];
  for (const file of files) {
    await readInput(file, ({ first, lines }) => {
      lines.forEach((line, i) => {
        const version = line.trim();
        if (!version) return;
        try {
          order(version, version);
          found.push(version);
        } catch (error) {
          if (!(error instanceof ParseError)) throw error;
          warn(
            `${labelOf(file)}:${first + i}: skipped "${version.length > 80 ? `${version.slice(0, 80)}…` : version}", which is no version in this order`,
          );
        }
      });
      return false;
    });
  }
  return found;
}
