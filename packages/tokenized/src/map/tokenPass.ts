import { type Pass, passCharacter, TOKENS } from "@x/strings/internal";
import { Delimiter } from "../match/Delimiter.js";
import { EDGE, TOKEN } from "./routeOf.js";

/** Reads the wildcards of a route, in a text with `joint` between its tokens. `TOKENS` goes on to the next token. */
export function tokenPass(joint: string): Pass {
  const delimiter = new Delimiter(joint);
  return (wildcard, text, at, limit) => {
    if (wildcard === EDGE) return at === limit || text.charCodeAt(at - 1) === delimiter.unit ? at : -1;
    if (wildcard !== TOKEN && wildcard !== TOKENS) return passCharacter(wildcard, text, at, limit);
    if (at >= limit) return at === limit ? at : Math.max(text.lastIndexOf(joint, at - 1) + 1, limit);
    const end = Math.min(delimiter.find(text, at), limit);
    return wildcard === TOKENS ? end + 1 : end;
  };
}
