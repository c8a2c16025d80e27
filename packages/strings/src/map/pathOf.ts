import { foldCase } from "../pattern/foldCase.js";
import { DELIMITER, STAR, type Steps, TOKENS } from "../pattern/steps.js";

/** In a path, at the end of a run that is read backwards: a token must start here. */
export const EDGE: number = TOKENS;
/** The text must end here. */
export const END = -7;
/** What follows is read backwards from the end of the text. */
export const TURN = -8;
/** What follows may stand anywhere in the text that is left. */
export const GAP = -9;
/** The same, but only where a token starts. Both gaps are below every other code. */
export const LEAP = -10;
/** What a delimiter is in a path and in a text. It is no unit, but is looked up as one. */
export const JOINT = 0x10000;

/** The stretches of one code, which all nodes share. */
const ENDS = [END];
const TURNS = [TURN];
const GAPS = [GAP];
const LEAPS = [LEAP];

/** Longer runs in the middle are cut short, since a search compares them at every place. */
const MAX_MIDDLE = 128;

/**
 * The way to a rule in the tree, as stretches that each end in a node: the first run, the last one backwards,
 * and the middle ones. So the anchored parts, which are cheap, are tried first. `STAR` is left only where it
 * is a whole token.
 */
export function pathOf(steps: Steps, ignoreCase: boolean | undefined): number[][] {
  const codes: number[] = [];
  /** Where each run ends in `codes`. */
  const ends: number[] = [];
  const gaps: number[][] = [];
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    if (step === TOKENS || (step === STAR && !isToken(steps, i))) {
      // Two gaps in a row are one, of the later kind.
      if (ends.at(-1) !== codes.length) ends.push(codes.length);
      gaps[ends.length - 1] = step === TOKENS ? LEAPS : GAPS;
    } else if (step < 0) codes.push(step === DELIMITER ? JOINT : step);
    else if (step <= 0xffff) codes.push(ignoreCase ? foldUnit(step) : step);
    // The two halves of a character.
    else codes.push(0xd7c0 + (step >> 10), 0xdc00 + (ignoreCase ? 0 : step & 0x3ff));
  }

  if (!ends.length) return [codes, ENDS];
  const path = [codes.slice(0, ends[0])];
  const tail = codes.slice(ends[ends.length - 1]);
  if (tail.length) path.push(TURNS, tail.reverse().concat(gaps.at(-1) === LEAPS ? EDGE : []));
  ends.forEach((end, i) => {
    if (i) path.push(codes.slice(ends[i - 1], Math.min(end, ends[i - 1] + MAX_MIDDLE)));
    path.push(gaps[i]);
  });
  return path;
}

/** One number for a unit of all cases of a letter. The cases of a surrogate pair share their first half. */
export function foldUnit(unit: number): number {
  return foldCase(unit >> 10 === 0xdc00 >> 10 ? 0xdc00 : unit);
}

/**
 * Whether the path of `steps` says all that they do, so that a text which the tree leads there is a match. A path
 * compares halves of characters, and its other wildcards do not stop at the end of a token.
 */
export function isExact(steps: Steps, hasTokens: boolean): boolean {
  const isPlain = (step: number, i: number) =>
    step >= 0 ? step < 0xd800 : !hasTokens || step === DELIMITER || step === TOKENS || isToken(steps, i);
  return steps.length <= MAX_MIDDLE && steps.every(isPlain);
}

function isToken(steps: Steps, i: number): boolean {
  return steps[i] === STAR && steps[i + 1] === DELIMITER && (!i || steps[i - 1] === DELIMITER);
}
