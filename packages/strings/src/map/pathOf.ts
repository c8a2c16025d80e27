import { foldCase } from "../pattern/foldCase.js";
import { DELIMITER, STAR, type Steps, TOKENS } from "../pattern/steps.js";

/** In a path: the text must end here. */
export const END = -7;
/** What follows is read backwards from the end of the text. */
export const TURN = -8;
/** What follows may stand anywhere in the text that is left. */
export const GAP = -9;
/** What a delimiter is in a path and in a text. It is no unit, but is looked up as one. */
export const JOINT = 0x10000;

/** The stretches of one code, which all nodes share. */
const ENDS = [END];
const TURNS = [TURN];
const GAPS = [GAP];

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
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    if (step === TOKENS || (step === STAR && !isToken(steps, i))) ends.push(codes.length);
    else if (step < 0) codes.push(step === DELIMITER ? JOINT : step);
    else if (step <= 0xffff) codes.push(ignoreCase ? foldUnit(step) : step);
    // The two halves of a character.
    else codes.push(0xd7c0 + (step >> 10), 0xdc00 + (ignoreCase ? 0 : step & 0x3ff));
  }

  if (!ends.length) return [codes, ENDS];
  const path = [codes.slice(0, ends[0])];
  const tail = codes.slice(ends[ends.length - 1]);
  if (tail.length) path.push(TURNS, tail.reverse());
  ends.forEach((end, i) => {
    if (i && end > ends[i - 1])
      path.push(codes.slice(ends[i - 1], Math.min(end, ends[i - 1] + MAX_MIDDLE)), GAPS);
    else if (!i) path.push(GAPS);
  });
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
