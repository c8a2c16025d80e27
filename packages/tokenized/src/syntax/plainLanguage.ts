import type { StringsOptions } from "@x/strings";
import type { ListLanguage, SegmentLanguage } from "@x/strings/internal";
import { parseSegments } from "./parseSegments.js";

/** What the package's own language depends on. */
export type PlainOptions = StringsOptions & { delimiter: string };

/** The package's own language, in which a doubled delimiter is zero or more segments. */
export function plainLanguage(options: PlainOptions): SegmentLanguage & ListLanguage {
  const { delimiter, ignoreCase, escape: escapeChar } = options;
  checkSymbols(options);
  return {
    symbols: ["*", delimiter],
    escape: escapeChar,
    ignoreCase,
    segmentation: { delimiter },
    parse: (source: string) => [parseSegments(source, delimiter, escapeChar)],
    everything: ["*", `*${delimiter}${delimiter}*`],
  };
}

/** Refuses options under which a symbol of the package's own language could be read in two ways. */
export function checkSymbols({ delimiter, escape: escapeChar }: PlainOptions): void {
  if (delimiter.includes("*") || (escapeChar && `*${delimiter}`.includes(escapeChar))) {
    throw new RangeError("delimiter, escape and * must differ");
  }
}
