import { patternOf, queryOf } from "../PathList.js";
import type { Check, Verdict } from "./Check.js";
import { consequenceOf } from "./consequenceOf.js";

/** The lines that their tool skips, or reads but hardly as they are meant. They were found while the lists were read. */
export const oddLines: Check = (lists) =>
  lists.flatMap((list) =>
    list.oddities.map(({ kind, rule, reason }): Verdict => {
      const consequence = kind === "invalid" ? consequenceOf(rule, list) : "it does not do what it seems to";
      // If the pattern alone is valid, the fault lies in an owner or in the YAML around it.
      const isPatternAtFault =
        list.kind === "labeler" || !queryOf(patternOf(rule, list.kind), list).alternatives.length;
      const wantsSuggestion = kind === "invalid" && isPatternAtFault && !list.kind.endsWith("ignore");
      return { kind, list, rule, explanation: `is ${kind}, so ${consequence}: ${reason}`, wantsSuggestion };
    }),
  );
