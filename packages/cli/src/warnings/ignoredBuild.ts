import { natural, type Scheme } from "@x/version";
import { warn } from "../output/report.js";

/** Warns if `range` has a `+`, which the default scheme ignores. */
export function warnOfIgnoredBuild(range: string, scheme: Scheme): void {
  if (scheme === natural && range.includes("+")) {
    warn("the scheme natural ignores everything after a +; for Debian's versions, use --scheme debian");
  }
}
