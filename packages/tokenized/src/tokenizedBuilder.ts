import { ParseError } from "@x/expression";
import { check, checkCount } from "@x/expression/internal";
import { Strings, type StringsOptions } from "@x/strings";
import {
  type Chain,
  parseLiterals,
  placeRuns,
  rowOf,
  type Step,
  stepsOf,
  stringsOf,
} from "@x/strings/internal";
import { readClassOptions, type TokenizedOptions } from "./options.js";
import type { TokenizedStrings } from "./TokenizedStrings.js";
import { ANY_TOKEN, type Token, TokenRun, tokenOf } from "./TokenRun.js";

type Piece = string | Strings;

/** The builder that has taken the steps of `chain`. Text is parsed at the end, when the options are known. */
export function tokenizedBuilder(chain?: Chain<Piece>): TokenizedStrings.Builder {
  const add = (step: Step<Piece>) => tokenizedBuilder({ step, before: chain });
  const end = (step: Step<Piece>, delimiter: string, options?: StringsOptions) =>
    build(stepsOf({ step, before: chain }), readClassOptions(delimiter, options));
  return {
    followedByToken: (token) => add(checkPiece(token)),
    followedByAnyTokens: () => add(0),
    followedByAtLeastNumTokens: (count) => add(checkCount(count, "count")),
    endingWithToken: (token, delimiter, options) => end(checkPiece(token), delimiter, options),
    endingWithAnyTokens: (delimiter, options) => end(0, delimiter, options),
    endingWithAtLeastNumTokens: (count, delimiter, options) =>
      end(checkCount(count, "count"), delimiter, options),
  };
}

function checkPiece(piece: Piece): Piece {
  check(typeof piece === "string" || piece instanceof Strings, "The token", "a pattern or a Strings");
  return piece;
}

function build(steps: Step<Piece>[], options: TokenizedOptions): Strings {
  const items = steps.map((step) => (typeof step === "number" ? step : toToken(step, options)));
  const row = rowOf(items, (tokens) => new TokenRun(tokens, options.delimiter), ANY_TOKEN);
  const description = steps.map(describe).join(options.delimiter);
  return stringsOf((text, begin, end) => placeRuns(row, text.slice(begin, end), 0, end - begin), description);
}

function toToken(piece: Piece, options: TokenizedOptions): Token {
  if (typeof piece !== "string") return (text, begin, end) => piece.isSatisfiedBy(text, begin, end);
  const literals = parseLiterals(piece, options.escape);
  if (literals.some((literal) => literal.includes(options.delimiter))) {
    const offset = Math.max(piece.indexOf(options.delimiter), 0);
    throw new ParseError("No token can hold the delimiter", "delimiter-in-token", piece, offset);
  }
  return tokenOf(literals, options.ignoreCase);
}

function describe(step: Step<Piece>): string {
  if (typeof step === "number") return `<${step} or more tokens>`;
  return typeof step === "string" ? step : `[${step}]`;
}
