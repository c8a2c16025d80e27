import { ParseError } from "@x/expression";
import { parseCheckingFix, parsePart } from "@x/expression/internal";
import {
  automatonMatcher,
  patternOf,
  type RangeMatcher,
  type Segment,
  type SegmentPattern,
} from "@x/strings/internal";
import type { ParserOptions } from "../dialects/dialectLanguage.js";
import { type AmbiguousGlob, ambiguousGlob } from "./AmbiguousGlob.js";
import { globError, OR_ESCAPE, replacing } from "./globError.js";
import { itemsOf, type Lexeme, segmentsOf } from "./Lexeme.js";
import { lexGlob } from "./lexGlob.js";
import { outlineOf } from "./outlineOf.js";
import { parseBraces } from "./parseBraces.js";
import { parseGroups } from "./parseGroups.js";
import { expand } from "./Sequence.js";

/** Parses a glob into one pattern for each alternative. With a `reader`, repeated and negated groups are errors. */
export function parseGlob(source: string, options: ParserOptions, reader?: string): SegmentPattern[] {
  try {
    return parseCheckingFix(source, (glob) => readGlob(glob, options, reader));
  } catch (error) {
    const { code, ambiguity } = error as AmbiguousGlob;
    throw ambiguity ? ambiguousGlob(code, ambiguity, (glob) => isGlob(glob, options)) : error;
  }
}

/** Refuses an excluded glob that ends in `/`, which matches only that text and nothing inside the folder. */
export function checkNegatedGlob(glob: string, options: ParserOptions): void {
  const endsInSlash = ({ runs }: SegmentPattern) => runs.at(-1)?.at(-1)?.runs.join("*") === "";
  if (!/\/([,}]|$)/.test(glob) || !parseGlob(glob, options).some(endsInSlash)) return;
  const reason = "A glob that ends in / excludes no file; add ** after the /";
  const fix = glob.endsWith("/") ? `${glob}**` : undefined;
  throw new ParseError(reason, "trailing-delimiter", glob, glob.lastIndexOf("/"), fix);
}

/** Refuses such an exclusion of a list, and one that starts with `!(`, which may also open a negated group. */
export function checkGlobExclusion(rule: string, options: ParserOptions): void {
  if (!rule.startsWith("!(") || options.escape === "(") {
    parsePart(rule, 1, rule.slice(1), (glob) => checkNegatedGlob(glob, options));
    return;
  }
  const readings = [
    { glob: `./${rule}`, form: "./!(…)", purpose: "for a negated group" },
    { glob: `!./${rule.slice(1)}`, form: "!./(…)", purpose: "for an exclusion" },
  ];
  const cause = "At the start of a rule, !( has two meanings";
  throw ambiguousGlob("unsupported-glob", { cause, glob: rule, offset: 0, readings }, (each) =>
    isGlob(each.replace(/^!/, ""), options),
  );
}

function isGlob(source: string, options: ParserOptions): boolean {
  try {
    return !!readGlob(source, options);
  } catch {
    return false;
  }
}

/** As in a shell, braces are expanded first, as text. */
function readGlob(source: string, options: ParserOptions, reader?: string): SegmentPattern[] {
  const withoutBraces = expand([parseBraces(lexGlob(source, options), source)], source);
  const alternatives = expand(
    withoutBraces.map((lexemes) => parseGroups(lexemes, source)),
    source,
  );
  const subject = alternatives.length > 1 ? "An alternative" : "The pattern";
  const fail = (reason: string, code: string, offset: number, fix?: string | false): never => {
    throw new ParseError(`${subject} ${reason}`, code, source, offset, fix || undefined);
  };

  const toSegment = (lexemes: Lexeme[]): Segment | 0 => {
    if (lexemes[0]?.symbol === "**") return 0;
    const group = lexemes.find(({ symbol }) => symbol === "+(");
    if (group && reader) {
      const reason = `${reader} cannot read ${group.text[0]}(…); use @(…), wildcards or an exclusion`;
      throw globError(reason, source, group.offset);
    }
    const items = lexemes.flatMap(itemsOf);
    const outline = outlineOf(items);
    const [text, more] = outline.runs;
    if (more === undefined && (text === "." || text === "..")) {
      const { offset } = lexemes[0];
      const fix = source.startsWith("/./", offset - 1) && replacing(source, offset, offset + 2, "");
      fail(
        "has a . or .. segment, which matches no path; resolve it, or use splitGlob",
        "dot-token",
        offset,
        fix,
      );
    }
    if (!group) return outline;

    // Most alternatives of a long list are never tried.
    let automaton: RangeMatcher | undefined;
    const matcher: RangeMatcher = (candidate, begin, end) => {
      automaton ??= automatonMatcher(items, options.ignoreCase);
      return end > begin && automaton(candidate, begin, end);
    };
    // The index tells segments apart by their data.
    return { ...outline, matcher, items } as Segment;
  };

  return alternatives.map((lexemes) => {
    if (!lexemes.length) fail("is empty", "empty-pattern", 0);
    if (lexemes[0].symbol === "!") {
      const reason = `A pattern cannot start with !; put an exclusion in a list, ${OR_ESCAPE}`;
      throw globError(reason, source, lexemes[0].offset);
    }
    const doubled = lexemes.find(({ symbol }, i) => symbol === "/" && lexemes[i + 1]?.symbol === "/");
    if (doubled) {
      const fix = !source.includes("://") && source.replace(/\/+/g, "/");
      fail("has //, which matches no path; write one /", "empty-token", doubled.offset, fix);
    }

    const segments = segmentsOf(lexemes);
    const [first, second] = segments;
    const startsWithDot = first.length === 1 && first[0].text === "." && second?.length > 0;
    return patternOf(segments.slice(startsWithDot ? 1 : 0).map(toSegment));
  });
}
