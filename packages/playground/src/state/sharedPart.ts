import { optionsOf } from "./optionsOf.js";
import { BLANK, type State } from "./State.js";

/** What a link holds: the fields that are on screen. A hidden one may have text that the user no longer thinks of. */
export function sharedPart(state: State): State {
  const { tab, compares, candidates, chosen } = state;
  const own: (keyof State)[] =
    tab === "review"
      ? ["before", "compares", ...(compares ? (["after"] as const) : [])]
      : ["rule", "candidates", "filter", "search"];
  const isListed = candidates.split(/\r?\n/).includes(chosen);
  const shown: (keyof State)[] = [
    "tab",
    "untouched",
    ...own,
    ...optionsOf(state),
    ...(isListed ? (["chosen"] as const) : []),
  ];
  return { ...BLANK, ...Object.fromEntries(shown.map((name) => [name, state[name]])) };
}
