import { compareKeys, type Key } from "./compareKeys.js";
import { numberOf } from "./digits.js";
import type { Sign } from "./Order.js";

/** Compares what follows the `+` of two versions, with numbers as numbers. No build is the lowest. */
export function compareBuilds(a: string, b: string): Sign {
  return compareKeys(buildKey(a), buildKey(b));
}

function buildKey(version: string): Key {
  const parts = /\+(.*)/s.exec(version.trim())?.[1].match(/\d+|[^\d.]+/g) ?? [];
  return parts.flatMap((part): Key => (/\d/.test(part) ? [1, numberOf(part)] : [2, part]));
}
