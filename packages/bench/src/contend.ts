import { fastest } from "./fastest.js";
import type { Suite } from "./Suite.js";

/**
 * One contender's process. It prepares and runs every case before any is timed, so that the engine has
 * seen many patterns, as in an application. It sends its answers, and then a time for each case it is asked for.
 */
export function contend(suite: Suite, contender: string): void {
  const works = suite.cases.map((each) => each.contenders[contender]?.());
  process.send?.(works.map((work) => JSON.stringify(work?.())));
  process.on("message", async (index: number) => process.send?.(await fastest(works[index])));
}
