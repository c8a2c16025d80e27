import { caseOf } from "../pattern/caseOf.js";
import { STAR, type Steps, TOKENS } from "../pattern/steps.js";

/** In a path: what follows is read backwards from the end of the text, as far as the next gap. */
export const TURN = -7;

/** The first of the units that are the second half of a character. */
const LOW_HALF = 0xdc00;

/**
 * The way to a rule in the tree: the first run, the last one backwards, and the middle ones. So the anchored parts,
 * which are cheap, are tried first. It holds units and not code points, and is cut behind each gap.
 */
export function pathOf(steps: Steps, ignoreCase: boolean | undefined): number[][] {
  const path: number[][] = [];
  let run: number[] = [];
  for (let code of steps) {
    if (code > 0xffff) {
      run.push(0xd7c0 + (code >> 10));
      code = LOW_HALF + (code & 0x3ff);
    }
    run.push(ignoreCase && code >= 0 ? foldUnit(code) : code);
    if (isGap(code)) {
      path.push(run);
      run = [];
    }
  }
  const [head] = path;
  path[0] = head ? [...head.slice(0, -1), TURN, ...run.reverse(), ...head.slice(-1)] : run;
  return path;
}

/** Whether what follows `code` in a path may start at any later place, or at any later token. */
export function isGap(code: number): boolean {
  return code === STAR || code === TOKENS;
}

/**
 * One unit for all cases of a letter. Those that no unit can name, as "ß" and the second half of a character, all
 * get `LOW_HALF`. The cases of a character share their first half.
 */
export function foldUnit(unit: number): number {
  const name = caseOf(unit);
  return name.length === 1 && unit >> 10 !== LOW_HALF >> 10 ? name.charCodeAt(0) : LOW_HALF;
}
