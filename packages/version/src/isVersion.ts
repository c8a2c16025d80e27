import { NATURAL } from "./orders/naturalKey.js";
import { canRead } from "./orders/readVersion.js";

/**
 * Whether `compareNatural` can read `text`.
 *
 * @example
 * ["v1.2", "latest"].filter(isVersion); // ["v1.2"]
 */
export function isVersion(text: unknown): boolean {
  return canRead(text, NATURAL);
}
