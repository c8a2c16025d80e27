import { BEFORE, NATURAL, naturalKey } from "./orders/naturalKey.js";
import { canRead } from "./orders/readVersion.js";

/**
 * Whether `compareNatural` reads `text` as coming before its release. Variants such as `20.11.1-alpine` do.
 *
 * @example
 * ["1.0-rc1", "1.0", "latest"].filter(isPrerelease); // ["1.0-rc1"]
 */
export function isPrerelease(text: unknown): boolean {
  return canRead(text, NATURAL) && naturalKey(text).includes(BEFORE);
}
