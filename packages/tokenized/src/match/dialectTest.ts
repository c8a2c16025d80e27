import { differs, type Predicate, type Tokens } from "@x/strings/internal";
import type { TokenLanguage } from "../syntax/TokenLanguage.js";
import { ANY } from "../syntax/tokens.js";
import { cluesOf } from "./cluesOf.js";
import { KeptDelimiter } from "./KeptDelimiter.js";
import { leadOf } from "./leadOf.js";
import { tokenTest } from "./tokenTest.js";

/**
 * The predicate for a pattern of a dialect. No delimiter is spare there, so the tail needs no excuse, and the last
 * unit of the lead has a fixed place. Few candidates fit, and only those are checked for flaws.
 */
export function dialectTest(pattern: Tokens, language: TokenLanguage): Predicate {
  const { delimiter, admits, trim, ignoreCase } = language;
  const { tail, key } = cluesOf(pattern, ignoreCase);
  const head = leadOf(pattern).join(delimiter);
  const { length } = head;
  const wanted = head.charCodeAt(length - 1) | 0;
  const last = pattern.runs.at(-1)?.at(-1);
  // The tail says all there is to say about a last token such as `*.js`.
  const isKnown = tail && last?.runs.length === 2 && !last.runs[0];
  const runs = pattern.runs.map((run) => run.map((token) => (isKnown && token === last ? ANY : token)));
  const fits = tokenTest({ ...pattern, runs }, new KeptDelimiter(delimiter), language, {});

  return (text) => {
    if (typeof text !== "string") return false;
    const path = trim === undefined ? text : trim(text);
    if (length > 0 && length <= path.length) {
      const unit = path.charCodeAt(length - 1);
      if (unit < 0xd800 && differs(unit, wanted, ignoreCase)) return false;
    }
    if (tail !== undefined && tail.atEnd(path, 0, path.length) < 0) return false;
    if (key !== undefined && key.leftmost(path, 0, path.length) < 0) return false;
    return fits(path) && (!admits || admits(text)) && text.charAt(0) !== pattern.hides;
  };
}
