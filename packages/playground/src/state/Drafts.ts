import { type State, stateOf, type Tab } from "./State.js";

const KEY = "drafts";

/** What the user left on each tab. It outlives a reload, but not the browser's tab. */
export class Drafts {
  /** The last fragment that this page put into the address. The drafts are at least as new as that. */
  fragment = "";
  /** The tab that was open. */
  tab: Tab = "strings";
  readonly #states = new Map<Tab, State>();

  constructor() {
    try {
      const { fragment, states } = JSON.parse(sessionStorage.getItem(KEY) ?? "");
      for (const state of (states as unknown[]).map(stateOf)) if (state) this.set(state);
      this.fragment = fragment;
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
        JSON.stringify({ fragment: this.fragment, states: [...this.#states.values()] }),
      );
      return true;
    } catch {
      return false;
    }
  }
}
