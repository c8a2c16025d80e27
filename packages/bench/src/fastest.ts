import { do_not_optimize, measure } from "mitata";
import type { Work } from "./Suite.js";

/** The nanoseconds of the quickest of several rounds of `work`. Noise only ever adds time. */
export async function fastest(work: Work): Promise<number> {
  const options = { min_cpu_time: 40e6, min_samples: 3, batch_threshold: 0, gc: false };
  return (await measure(() => do_not_optimize(work()), options)).min;
}
