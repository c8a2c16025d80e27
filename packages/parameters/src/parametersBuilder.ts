import { checkIterable } from "@x/expression/internal";
import { type Chain, type Step, stepsOf } from "@x/strings/internal";
import type { Parameters } from "./Parameters.js";
import { type Types, testOf } from "./Types.js";

/** The builder that has taken the steps of `chain`. `finish` makes the result, which avoids an import cycle. */
export function parametersBuilder(
  finish: (steps: Step<Types>[]) => Parameters,
  chain?: Chain<Types>,
): Parameters.Builder {
  const gap = { step: 0, before: chain };
  const withElements = (elements: Iterable<Types>) => {
    let before = chain;
    for (const step of checkIterable(elements, "elements")) {
      testOf(step);
      before = { step, before };
    }
    return before;
  };
  return {
    followedByAny: () => parametersBuilder(finish, gap),
    followedByElement: (element) => parametersBuilder(finish, withElements([element])),
    followedByElements: (elements) => parametersBuilder(finish, withElements(elements)),
    endingWithAny: () => finish(stepsOf<Types>(gap)),
    endingWithElement: (element) => finish(stepsOf(withElements([element]))),
    endingWithElements: (elements) => finish(stepsOf(withElements(elements))),
  };
}
