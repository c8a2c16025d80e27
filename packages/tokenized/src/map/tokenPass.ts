import { type Pass, passCharacter, TOKENS } from "@x/strings/internal";
import { EDGE, TOKEN } from "./routeOf.js";

/** Reads the wildcards of a route, in a text with `joint` between its tokens. `TOKENS` goes on to the next token. */
export function tokenPass(joint: string): Pass {
  const unit = joint.charCodeAt(0);
  return (wildcard, text, at, limit) => {
    if (wildcard === EDGE) return at === limit || text.charCodeAt(at - 1) === unit ? at : -1;
    if (wildcard !== TOKEN && wildcard !== TOKENS) return passCharacter(wildcard, text, at, limit);
    if (at >= limit) return at === limit ? at : Math.max(text.lastIndexOf(joint, at - 1) + 1, limit);
    const found = text.indexOf(joint, at);
    const end = Math.min(found < 0 ? text.length : found, limit);
    return wildcard === TOKENS ? end + 1 : end;
  };
}
