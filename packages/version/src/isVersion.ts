import { NATURAL } from "./naturalKey.js";
import { canRead } from "./readVersion.js";

/**
 * Whether `compareNatural` can read `text`.
 *
 * @example
 * ["v1.2", "latest"].filter(isVersion); // ["v1.2"]
 */
export function isVersion(text: unknown): boolean {
  return canRead(text, NATURAL);
}
