import { unlessInvalid } from "@x/review";
import type { Offer } from "./Offer.js";
import type { State } from "./state/State.js";
import { syntaxFor } from "./syntaxFor.js";

/** The offer to read the rule as one pattern of its dialect, if it is one, but has characters that are operators here. */
export function onePatternOffer(state: State): Offer | undefined {
  const { tab, dialect, rule } = state;
  // Operators with white space beside them are meant, and so is a plain leading `!`.
  if (tab !== "tokenized" || !dialect || /\s[&|]|[&|]\s/.test(rule) || !/[&|()]|.!/.test(rule))
    return undefined;
  const { library, options } = syntaxFor(state);
  if (!unlessInvalid(() => library.compile(rule, options)) || isOnePattern(state)) return undefined;

  const escapeChar = state.escape || "\\";
  const escaped = Array.from(rule, (each) =>
    /[&|!()]/.test(each) || (!state.escape && each === escapeChar) ? escapeChar + each : each,
  );
  // In a glob, parentheses may be a group, which an escape would turn into text.
  const edit: Partial<State> & Pick<State, "rule"> =
    dialect === "globstar" ? { rule: asOneGlob(state) } : { rule: escaped.join(""), escape: escapeChar };
  return isOnePattern({ ...state, ...edit })
    ? { label: "Read it as one pattern: ", text: edit.rule, edit }
    : undefined;
}

function asOneGlob(state: State): string {
  const glob = state.rule.replace(/^\((?=[^()/]*\|)/, "@(").replace(/^[!(]/, "./$&");
  const marked = syntaxFor(state).language.markOperators?.(glob, state.escape || undefined) ?? glob;
  return glob.replace(/[&|]/g, (operator, at) => (marked[at] === operator ? `[${operator}]` : operator));
}

function isOnePattern(state: State): boolean {
  const { library, options } = syntaxFor(state);
  return unlessInvalid(() => library.compileExplanation(state.rule, options)(""))?.children.length === 0;
}
