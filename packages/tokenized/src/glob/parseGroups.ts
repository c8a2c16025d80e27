import { ParseError } from "@x/expression";
import { checkNesting } from "@x/expression/internal";
import type { Group, Item } from "@x/strings/internal";
import { ambiguousGlob } from "./AmbiguousGlob.js";
import { findGroups, isExtended, isGroupPrefix } from "./findGroups.js";
import { globError, replacing } from "./globError.js";
import { itemsOf, type Lexeme } from "./Lexeme.js";
import type { Sequence } from "./Sequence.js";

/** A group whose `)` is still to come. */
interface OpenGroup {
  closer: number;
  prefix: Lexeme | undefined;
  choices: Sequence[];
  /** Whether it is or lies in a repeated or negated group. */
  isInExtended: boolean;
}

/**
 * Turns groups and route parameters into choices, and joins two stars. A repeated or negated group cannot be expanded,
 * so it becomes one lexeme. The braces are already expanded.
 */
export function parseGroups(lexemes: readonly Lexeme[], source: string): Sequence {
  const closers = findGroups(lexemes, source);
  const whole: Sequence = [];
  const open: OpenGroup[] = [];
  const innermost = () => open.at(-1)?.choices.at(-1) ?? whole;

  lexemes.forEach((lexeme, i) => {
    const { symbol, text, offset } = lexeme;
    const previous: Lexeme | undefined = lexemes[i - 1];
    const inner = open.at(-1);
    const current = innermost();
    const closer = closers.get(i);

    if (closer !== undefined) {
      const prefix = isGroupPrefix(previous) ? previous : undefined;
      if (prefix) current.pop();
      if (prefix?.symbol === "!" && inner?.isInExtended)
        throw globError(
          "!(…) cannot be in +(…), *(…) or !(…); use an exclusion in a list",
          source,
          prefix.offset,
        );
      const isInExtended = inner?.isInExtended || isExtended(prefix);
      checkNesting(open.push({ closer, prefix, choices: [[]], isInExtended }), source, offset);
    } else if (inner?.closer === i) {
      open.pop();
      innermost().push(closeGroup(inner, source, offset));
    } else if (inner && symbol === "|") inner.choices.push([]);
    else if (symbol === "*" && previous?.symbol === "*" && !closers.has(i + 1)) {
      if (inner)
        throw new ParseError(
          "** cannot be in parentheses; use braces, as in {**,a}",
          "double-star",
          source,
          offset,
        );
      if (isGlobstar(lexemes, i, source)) current[current.length - 1] = { symbol: "**", text: "**", offset };
    } else if (lexeme.isParameter && (i === 0 || previous?.symbol === "/")) {
      const asWritten: Lexeme = { text, offset };
      current.push(lexeme.items instanceof ParseError ? asWritten : [[lexeme], [asWritten]]);
    } else current.push(lexeme);
  });
  return whole;
}

function closeGroup({ prefix, choices }: OpenGroup, source: string, end: number): Sequence[number] {
  const sign = prefix?.symbol;
  if (sign === "?" || sign === "*") choices.push([]);
  if (!prefix || !isExtended(prefix)) return choices;
  const group = { ...groupOf(choices), repeats: sign !== "!", isNegated: sign === "!" };
  return { symbol: "+(", text: source.slice(prefix.offset, end + 1), offset: prefix.offset, items: [group] };
}

function groupOf(choices: Sequence[]): Group {
  const convert = (each: Sequence[number]): readonly Item[] =>
    Array.isArray(each) ? [groupOf(each)] : itemsOf(each);
  return { choices: choices.map((sequence) => sequence.flatMap(convert)) };
}

/** Whether the two stars that end at `index` are a whole segment. If not they count as one, unless that is ambiguous. */
function isGlobstar(lexemes: readonly Lexeme[], index: number, source: string): boolean {
  const symbolAt = (distance: number) => (lexemes[index + distance] ?? { symbol: "/" }).symbol;
  const { offset } = lexemes[index];
  const startsSegment = symbolAt(-2) === "/";
  if (startsSegment && symbolAt(1) === "/") return true;

  if (symbolAt(-2) === "(" || symbolAt(1) === ")") {
    const reason = "These parentheses are literal text, so ** is not a whole segment; remove them";
    const fix = /^\(([^()|]*)\)$/.exec(source)?.[1];
    throw new ParseError(reason, "double-star", source, offset, fix);
  }
  if (!startsSegment || [-5, -4, -3].map(symbolAt).join() === "/,*,*") return false;

  // picomatch and GitHub read `**.md` as "at any depth", and others as `*.md`.
  throw ambiguousGlob("double-star", {
    cause: "** must be a whole segment",
    glob: source,
    offset,
    readings: [
      { glob: replacing(source, offset, offset + 1, "*/*"), form: "**/*", purpose: "for any depth" },
      { glob: replacing(source, offset, offset + 1, ""), form: "*", purpose: "for one folder" },
    ],
  });
}
