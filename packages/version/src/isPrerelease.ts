import { NATURAL } from "./compareNatural.js";
import { dotDate } from "./leadingNumbers.js";
import { canRead } from "./readVersion.js";
import { BEFORE, suffixKey } from "./suffixKey.js";

/**
 * Whether `compareNatural` reads `text` as coming before its release. Variants such as `20.11.1-alpine` do.
 *
 * @example
 * ["1.0-rc1", "1.0", "latest"].filter(isPrerelease); // ["1.0-rc1"]
 */
export function isPrerelease(text: unknown): boolean {
  return canRead(text, NATURAL) && suffixKey(dotDate(text.trim()))[0] === BEFORE;
}
