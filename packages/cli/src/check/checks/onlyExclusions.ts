import type { Check, Verdict } from "./Check.js";

/** A `paths` filter in which every entry has a `!`. */
export const onlyExclusions: Check = (lists) =>
  lists.flatMap((list): Verdict | [] => {
    const [rule] = list.rules;
    if (list.key !== "paths" || !list.hasOnlyExclusions || !rule) return [];
    const explanation =
      "is invalid: this filter has only ! entries, so it never starts the workflow; put '**' first, or use paths-ignore without the !";
    return { kind: "invalid", list, rule, explanation };
  });
