/*
 * Searches the product of a few patterns for a text that some match and the others do not.
 *
 * Invariant: if there is such a text, there is one in which every character is asked for by a required
 * pattern, or is the filler, which no pattern names. Putting the filler in place of any other character keeps
 * all required matches, and can only lose avoided ones. So few symbols are tried at each place, and the answer
 * is still exact. A required pattern is followed one way at a time, and an avoided one all ways at once.
 */
import { foldCase } from "../pattern/foldCase.js";
import { DELIMITER, DIGIT, STAR, TOKENS } from "../pattern/steps.js";
import { Automaton } from "./Automaton.js";
import type { Budget } from "./Budget.js";
import type { Rule, Universe } from "./Universe.js";

/** What it costs to note a place, beside one step for each state in it. */
const STEPS_PER_PLACE = 12;
const DIGITS = [0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39];

/** A text so far, and where it leaves the patterns. */
interface Place {
  required: number[];
  avoided: number[];
  length: number;
  /** The text's last symbol, and the place before it. */
  symbol: number;
  before: Place | undefined;
}

/** A short candidate that all of `required` match and none of `avoided`, if there is one. */
export function findText(
  required: readonly Rule[],
  avoided: readonly Rule[],
  universe: Universe,
  budget: Budget,
): string | undefined {
  const must = new Automaton(
    required.length ? required : [{ steps: [universe.delimiter ? TOKENS : STAR] }],
    universe,
  );
  const mustNot = new Automaton([...avoided, ...universe.refused.map((steps) => ({ steps }))], universe);
  budget.spend(must.size + mustNot.size);
  const free = [universe.fillerBeside(new Set([...must.letters, ...mustNot.letters]))];
  if (universe.delimiter) free.push(DELIMITER);
  // The one way to avoid a pattern that hides a first character, and takes all else.
  const hidden = avoided.find((rule) => rule.hides)?.hides;

  const symbolsAt = (place: Place): number[] => {
    const steps = place.required.map((state) => must.step(state));
    const asked = steps.find((step) => step >= 0 || step === DELIMITER);
    if (asked !== undefined)
      return asked >= 0 && universe.delimiter.length > 1 ? spellings(asked, universe) : [asked];
    if (steps.includes(DIGIT)) return DIGITS;
    return hidden && !place.length ? [...free, hidden] : free;
  };

  // By the length that the text will have if the patterns share no more symbols. That heads straight for a match.
  const queues: Place[][] = [];
  let lowest = Infinity;
  const seen = new Set<string>();
  const reach = (place: Place) => {
    budget.spend(STEPS_PER_PLACE + place.required.length + place.avoided.length);
    const key = `${place.required} ${place.avoided} ${place.length ? +isFirstHalf(place.symbol) : ""}`;
    if (seen.has(key)) return;
    seen.add(key);
    const estimate = place.required.reduce((sum, state) => sum + must.needs(state), place.length);
    queues[estimate] ??= [];
    queues[estimate].push(place);
    lowest = Math.min(lowest, estimate);
  };

  const expand = (place: Place) => {
    const isFirst = !place.length;
    let canGoOn = false;
    // A queue gives its last place first, so the symbols that are liked best go in last.
    for (const symbol of [...symbolsAt(place)].reverse()) {
      const letter = universe.letterOf(symbol);
      const advanced = place.required.map((state) => must.next(state, symbol, letter, isFirst));
      canGoOn ||= advanced.every((state, i) => state >= 0 || must.skip(place.required[i]) >= 0);
      // Two halves in a row would be one character.
      if (advanced.includes(-1) || (isFirstHalf(place.symbol) && symbol >> 10 === 0xdc00 >> 10)) continue;
      budget.spend(place.avoided.length);
      const alive = place.avoided.map((state) => mustNot.next(state, symbol, letter, isFirst));
      const states = mustNot.closure(alive.filter((state) => state >= 0));
      if (states.some((state) => mustNot.takesAll(state))) continue;
      reach({ required: advanced, avoided: states, length: place.length + 1, symbol, before: place });
    }
    if (!canGoOn) return;
    place.required.forEach((state, i) => {
      // The gaps at a pattern's end need no skipping, as it needs nothing more.
      if (must.skip(state) < 0 || must.takesAll(state)) return;
      reach({ ...place, required: place.required.map((each, k) => (k === i ? must.skip(each) : each)) });
    });
  };

  let fallback: string | undefined;
  reach({
    required: must.starts,
    avoided: mustNot.closure(mustNot.starts),
    length: 0,
    symbol: 0,
    before: undefined,
  });
  while (lowest < queues.length) {
    const place = queues[lowest]?.pop();
    if (!place) {
      lowest++;
      continue;
    }
    if (
      place.required.every((state) => !must.needs(state)) &&
      place.avoided.every((state) => mustNot.needs(state))
    ) {
      if (place.length) return universe.textOf(wordOf(place));
      // The empty text makes a poor example, if there is another.
      fallback = "";
    }
    expand(place);
  }
  return fallback;
}

/** The cases of a letter. A long delimiter can rule out one and not another. */
function spellings(code: number, { language }: Universe): number[] {
  const character = String.fromCodePoint(code);
  const upper = character.toUpperCase();
  const cases = language.ignoreCase ? [upper, upper.toLowerCase(), character.toLowerCase()] : [];
  const codes = cases.map((each) => each.codePointAt(0) as number);
  return [...new Set([code, ...codes.filter((each) => foldCase(each) === foldCase(code))])];
}

function isFirstHalf(symbol: number): boolean {
  return symbol >> 10 === 0xd800 >> 10;
}

function wordOf(last: Place): number[] {
  const word: number[] = [];
  for (let place = last; place.before; place = place.before) word.push(place.symbol);
  return word.reverse();
}
