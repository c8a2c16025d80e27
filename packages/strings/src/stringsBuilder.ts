import { check, checkCount } from "@x/expression/internal";
import { Characters } from "./Characters.js";
import type { Row } from "./match/placeRuns.js";
import { type Chain, rowOf, type Step, stepsOf } from "./match/rowOf.js";
import { segmentOf, textRun } from "./match/textRun.js";
import { ANY_CHARACTER, type Wildcard } from "./match/WildcardRun.js";
import type { Strings } from "./Strings.js";

type Piece = string | Characters;

/** The builder that has taken the steps of `chain`. `finish` makes the result, which avoids an import cycle. */
export function stringsBuilder(
  finish: (row: Row<string>, description: string) => Strings,
  chain?: Chain<Piece>,
): Strings.Builder {
  const add = (step: Step<Piece>) => stringsBuilder(finish, { step, before: chain });
  const end = (step: Step<Piece>) => {
    const steps = stepsOf({ step, before: chain });
    const row = rowOf(steps.map(toItem), (items) => textRun(segmentOf(items)), ANY_CHARACTER);
    return finish(row, steps.map(describe).join(" "));
  };
  return {
    followedBy: (piece) => add(checkPiece(piece)),
    followedByAny: () => add(0),
    followedByAtLeastNumChars: (count) => add(checkCount(count, "count")),
    endingWith: (piece) => end(checkPiece(piece)),
    endingWithAny: () => end(0),
    endingWithAtLeastNumChars: (count) => end(checkCount(count, "count")),
  };
}

function checkPiece(piece: Piece): Piece {
  check(typeof piece === "string" || piece instanceof Characters, "The piece", "a string or a Characters");
  return piece;
}

function toItem(step: Step<Piece>): Step<string | Wildcard> {
  if (!(step instanceof Characters)) return step;
  return (text, start, end) => step.isSatisfiedBy(text.slice(start, end));
}

function describe(step: Step<Piece>): string {
  if (typeof step === "number") return step ? `<${step} or more characters>` : "*";
  return typeof step === "string" ? JSON.stringify(step) : `[${step}]`;
}
