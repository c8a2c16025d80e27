import { CHOICES, type State, stateOf, type Tab } from "./State.js";

/** The text of all tabs, as one history entry owns it. */
export interface Workspace {
  /** The tab in view. */
  readonly tab: Tab;
  /** A tab that the user has not been to is absent. */
  readonly states: Readonly<Partial<Record<Tab, State>>>;
}

/** What a first visit starts from. */
export const EMPTY: Workspace = { tab: "strings", states: {} };

/** `workspace` with `state` in view, in place of that tab's own. */
export function withState({ states }: Workspace, state: State): Workspace {
  return { tab: state.tab, states: { ...states, [state.tab]: state } };
}

/** The workspace that `stored` holds, or `undefined` if it is not a valid one. */
export function workspaceOf(stored: unknown): Workspace | undefined {
  const { tab, states = {} } = (stored ?? {}) as Partial<Workspace>;
  const valid = Object.values(states).flatMap((each) => stateOf(each) ?? []);
  return tab && CHOICES.tab.includes(tab) ? { ...valid.reduce(withState, EMPTY), tab } : undefined;
}
