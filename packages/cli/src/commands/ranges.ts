import { SCHEMES } from "@x/review";
import { compareRanges } from "@x/version";
import { RANGES_HELP } from "../help.js";
import { jsonLine } from "../output/jsonLine.js";
import { COMMON_FLAGS, choose, readFlags } from "../readFlags.js";
import type { Shell } from "../Shell.js";

/** `xmatch ranges`. It succeeds if the first range lies within the second. */
export async function ranges(args: string[], shell: Shell): Promise<boolean> {
  const [flags, texts] = readFlags(args, { ...COMMON_FLAGS, scheme: { type: "string" } } as const);
  if (flags.help) return shell.print(RANGES_HELP).then(() => true);
  if (texts.length !== 2) throw new Error("ranges needs two ranges; put each in quotes");
  const scheme = choose("scheme", flags.scheme ?? "natural", SCHEMES);
  const {
    relation,
    both = null,
    onlyFirst = null,
    onlySecond = null,
  } = compareRanges(texts[0], texts[1], scheme);

  const examples = Object.entries({
    "in both": both,
    "only in the first": onlyFirst,
    "only in the second": onlySecond,
  });
  const lines = [
    relation,
    ...examples.flatMap(([label, example]) => (example === null ? [] : `${label}: ${example}`)),
  ];
  await shell.print(
    flags.json ? jsonLine({ relation, both, onlyFirst, onlySecond }) : `${lines.join("\n")}\n`,
  );
  return onlyFirst === null;
}
