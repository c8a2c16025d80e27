import type { Rule } from "../rules/Rule.js";
import type { Context } from "./Context.js";
import { findWitness } from "./findWitness.js";
import type { ListQuestions } from "./ListQuestions.js";
import { directPairings, type Pairing, pairingsOf } from "./pairings.js";
import { both, type Question, requiring } from "./Question.js";

/** Each pair of deciding rules under which some candidate gets different results, once. `scope` limits the candidates. */
export function* changesBetween(
  sides: readonly ListQuestions[],
  context: Context,
  scope?: Question,
): Iterable<{ example: string; rules: Pairing["rules"] }> {
  const found = new Set<string>();
  const exampleOf = ({ rules, question, budget }: Pairing, hint?: string) => {
    const key = rules.map((rule) => rule?.index).join();
    const example = found.has(key)
      ? undefined
      : findWitness(scope ? both(question, scope) : question, context, budget, hint);
    if (example !== undefined) found.add(key);
    return example;
  };

  // Inside a folder, results can differ only if the folder's own does. These rules ignore such a folder.
  const flipping = new Map<Rule, { side: number; folder: string }>();
  for (const pairing of directPairings(sides, context)) {
    const { rules, question, budget } = pairing;
    const example = exampleOf(pairing);
    if (example !== undefined) yield { example, rules };

    const side = rules[0]?.result ? 0 : 1;
    const ignoring = rules[side] as Rule;
    const { list } = sides[side];
    if (!list.inherits || flipping.has(ignoring) || (example === undefined && !scope)) continue;
    const folder = findWitness(
      requiring(question, list.foldersOf(ignoring)),
      context,
      budget,
      example && example + context.delimiter,
    );
    if (folder !== undefined) flipping.set(ignoring, { side, folder });
  }

  for (const [rule, { side, folder }] of flipping) {
    for (const pairing of pairingsOf(rule, sides[side].decidesInside(rule), side, sides, context)) {
      // Most lines match at any depth, and so in that folder too.
      const partner = pairing.rules[1 - side];
      const example = exampleOf(pairing, folder + ((partner && context.patternOf(partner).sample) ?? "x"));
      if (example !== undefined) yield { example, rules: pairing.rules };
    }
  }
}
