import { ParseError } from "@x/expression";

const MAX_ADDED = 65_536;

/** Returns a function that adds up the further alternatives of the patterns in one list or expression, up to a limit. */
export function alternativesCounter(): (source: string, added: number) => void {
  let total = 0;
  return (source, added) => {
    total += added;
    if (total <= MAX_ADDED) return;
    const reason = `Together, the patterns are over the limit of ${MAX_ADDED} alternatives; use wildcards`;
    throw new ParseError(reason, "too-many-alternatives", source, 0);
  };
}
