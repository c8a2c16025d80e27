import { type State, stateOf, type Tab } from "./State.js";

const KEY = "drafts";

/** The work that no address holds. It survives a reload, but not the closing of the browser's tab. */
export class Drafts {
  /** The tab that was open. */
  tab: Tab = "strings";
  /** By the id of a history entry: its state, for as long as its address does not have it. */
  readonly unsaved = new Map<string, State>();
  /** What the user left on each tab. */
  readonly #states = new Map<Tab, State>();

  constructor() {
    try {
      const { states, unsaved = [] } = JSON.parse(sessionStorage.getItem(KEY) ?? "");
      for (const state of (states as unknown[]).map(stateOf)) if (state) this.set(state);
      for (const [entry, stored] of unsaved) {
        const state = stateOf(stored);
        if (state) this.unsaved.set(entry, state);
      }
    } catch {
      // Nothing is stored yet, or the browser allows no storage.
    }
  }

  get(tab: Tab): State | undefined {
    return this.#states.get(tab);
  }

  /** The last one that was set stands last, and so is open after a reload. */
  set(state: State): void {
    this.tab = state.tab;
    this.#states.delete(state.tab);
    this.#states.set(state.tab, state);
  }

  /** Says whether the browser took them. */
  store(): boolean {
    try {
      sessionStorage.setItem(
        KEY,
        JSON.stringify({ states: [...this.#states.values()], unsaved: [...this.unsaved] }),
      );
      return true;
    } catch {
      return false;
    }
  }
}
