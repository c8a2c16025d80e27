import type { State } from "../state/State.js";

/** What the user can do in the results. */
export interface Actions {
  /** Picks the row whose reasons are shown. */
  choose(candidate: string): void;
  /** Applies a fix. The focus goes to the first of its fields, unless `takesFocus` is false. */
  edit(fields: Partial<State>, takesFocus?: boolean): void;
}
