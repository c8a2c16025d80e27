import { foldCase } from "../pattern/foldCase.js";
import { DELIMITER, STAR, type Steps, TOKENS } from "../pattern/steps.js";

/** In a path: the text must end here. */
export const END = -7;
/** What follows is read backwards from the end of the text. */
export const TURN = -8;
/** What follows may stand anywhere in the text that is left. It is the lowest code. */
export const GAP = -9;
/** What a delimiter is in a path and in a text. It is no unit, but is looked up as one. */
export const JOINT = 0x10000;

/** Longer runs in the middle are cut short, since a search compares them at every place. */
const MAX_MIDDLE = 128;

/**
 * The way to a rule in the tree, as stretches that each end in a node: the first run, the last one backwards,
 * and the middle ones. So the anchored parts, which are cheap, are tried first. `STAR` is left only where it
 * is a whole token.
 */
export function pathOf(steps: Steps, ignoreCase: boolean | undefined): number[][] {
  let run: number[] = [];
  const runs = [run];
  const add = (unit: number) => run.push(ignoreCase ? foldUnit(unit) : unit);
  steps.forEach((step, i) => {
    if (step === TOKENS || (step === STAR && !isToken(steps, i))) {
      run = [];
      runs.push(run);
    } else if (step < 0) run.push(step === DELIMITER ? JOINT : step);
    else if (step <= 0xffff) add(step);
    else for (const half of String.fromCodePoint(step).split("")) add(half.charCodeAt(0));
  });

  if (runs.length === 1) return [run, [END]];
  const path = [runs[0], run.length ? [TURN] : [], run.reverse(), [GAP]];
  for (const middle of runs.slice(1, -1)) if (middle.length) path.push(middle.slice(0, MAX_MIDDLE), [GAP]);
  return path;
}

/** One number for a unit of all cases of a letter. The cases of a surrogate pair share their first half. */
export function foldUnit(unit: number): number {
  return foldCase(unit >> 10 === 0xdc00 >> 10 ? 0xdc00 : unit);
}

/**
 * Whether the path of `steps` says all that they do, so that a text which the tree leads there is a match. A path
 * compares halves of characters, and behind a gap it does not know where a token starts.
 */
export function isExact(steps: Steps, hasTokens: boolean): boolean {
  const isPlain = (step: number, i: number) =>
    step >= 0
      ? step < 0xd800
      : !hasTokens || step === DELIMITER || isToken(steps, i) || (step === TOKENS && i === steps.length - 1);
  return steps.length <= MAX_MIDDLE && steps.every(isPlain);
}

function isToken(steps: Steps, i: number): boolean {
  return steps[i] === STAR && steps[i + 1] === DELIMITER && (!i || steps[i - 1] === DELIMITER);
}
