import { readLink } from "./link.js";
import { type State, stateOf } from "./State.js";
import { EMPTY, type Workspace, withState, workspaceOf } from "./Workspace.js";

/** What a session needs of the browser. */
export interface Host {
  /** The id and the URL fragment of the current history entry. A new entry has no id. */
  entry(): { id: string | undefined; fragment: string };
  /** Gives the current history entry a new id, and returns that. */
  renameEntry(): string;
  /** Holds large texts, but finishes a write only later. */
  readonly store: {
    get(id: string): Promise<unknown>;
    set(id: string, workspace: Workspace, isLatest: boolean): Promise<void>;
    /** The id of the entry that was last set as the latest, in any window. */
    latest(): Promise<string | undefined>;
  };
  /** Holds little, and only for this window, but is written at once. Either method may throw. */
  readonly notes: Pick<Storage, "getItem" | "setItem">;
}

/** What a page leaves for the next one in this window. */
interface Handover {
  /** The id of the entry that was in view. */
  last?: string | undefined;
  /** By id, the workspaces that the store may not have yet. */
  unsaved?: [string, unknown][];
}

/** What pages of link format 3 left: the state of each tab, the last in view, and by id those that no address held. */
interface Drafts {
  states?: unknown[];
  unsaved?: [string, unknown][];
}

/**
 * The text of every history entry.
 *
 * Invariant: an entry owns the text of all tabs, and only the page that named the entry writes under that name. So
 * nothing that is typed in one entry, in another window or on a later page can replace what was left in another.
 */
export class Session {
  readonly #host: Host;
  readonly #onSaved: (isSaved: boolean) => void;
  /** By id, the entries that this page has named. */
  readonly #entries = new Map<string, Workspace>();
  readonly #unsaved = new Map<string, Workspace>();
  #isSaving = false;
  /** The entry that a new window should start from. Looking at a link does not make it that one. */
  #latest: string | undefined;
  /** The entry in view, which lags behind the browser's while that one is being read. */
  #id: string | undefined;
  #workspace = EMPTY;

  /** `onSaved` is told after each attempt whether the store took the text. */
  constructor(host: Host, onSaved: (isSaved: boolean) => void) {
    this.#host = host;
    this.#onSaved = onSaved;
  }

  get id(): string | undefined {
    return this.#id;
  }

  get workspace(): Workspace {
    return this.#workspace;
  }

  /** Opens the browser's current entry. There is no result if the user has moved on before it was read. */
  async enter(): Promise<{ isLinkDamaged: boolean } | undefined> {
    const { id: given, fragment } = this.#host.entry();
    const isOwn = given !== undefined && this.#entries.has(given);
    // An entry keeps its old name until its text is in hand, in case the page is left at once.
    const [kept, link] = await Promise.all([this.#read(given), isOwn ? undefined : readLink(fragment)]);
    const workspace = kept ?? (await this.#derive(given, link));
    const now = this.#host.entry();
    if (now.id !== given || now.fragment !== fragment) return undefined;

    this.#id = isOwn ? given : this.#host.renameEntry();
    if (!link && !isOwn) this.#latest = this.#id;
    this.#set(workspace, !isOwn);
    return { isLinkDamaged: !kept && !link && fragment.length > 1 };
  }

  /** Puts `state` in view, in the entry that is shown. `isEdit` is false if the user only looks at something else. */
  change(state: State, isEdit = true): void {
    if (isEdit) this.#latest = this.#id;
    this.#set(withState(this.#workspace, state), true);
  }

  /** Hands over to the next page, and says whether all text will survive this one. */
  leave(): boolean {
    const write = (unsaved: Handover["unsaved"]) => {
      try {
        this.#host.notes.setItem("handover", JSON.stringify({ last: this.#id, unsaved }));
        return true;
      } catch {
        return false;
      }
    };
    if (this.#id === undefined) return true;
    // An earlier page's text that was never opened here may have no other copy.
    const inherited =
      this.#note<Handover>("handover").unsaved?.filter(([id]) => !this.#entries.has(id)) ?? [];
    if (write([...inherited, ...this.#unsaved]) || write([...this.#unsaved])) return true;
    write([]);
    return !this.#unsaved.size;
  }

  #set(workspace: Workspace, isChanged: boolean): void {
    this.#workspace = workspace;
    if (this.#id === undefined) return;
    this.#entries.set(this.#id, workspace);
    if (!isChanged) return;
    this.#unsaved.set(this.#id, workspace);
    if (!this.#isSaving) this.#save();
  }

  /** One write at a time, so that a long text is not written once for each key. */
  async #save(): Promise<void> {
    this.#isSaving = true;
    try {
      // A map also visits what is set again during the loop.
      for (const [id, workspace] of this.#unsaved) {
        await this.#host.store.set(id, workspace, id === this.#latest);
        const latest = this.#unsaved.get(id) as Workspace;
        this.#unsaved.delete(id);
        if (latest !== workspace) this.#unsaved.set(id, latest);
      }
      this.#onSaved(true);
    } catch {
      this.#onSaved(false);
    }
    this.#isSaving = false;
  }

  async #read(id: string | undefined): Promise<Workspace | undefined> {
    if (id === undefined) return undefined;
    const handed = new Map(this.#note<Handover>("handover").unsaved).get(id);
    return (
      this.#entries.get(id) ?? workspaceOf(handed ?? (await this.#host.store.get(id).catch(() => undefined)))
    );
  }

  /** The workspace of an entry that has none: the last one, with the tab of its link replaced. */
  async #derive(id: string | undefined, link: State | undefined): Promise<Workspace> {
    const drafts = this.#note<Drafts>("drafts");
    const last =
      (await this.#read(this.#id ?? this.#note<Handover>("handover").last)) ??
      drafts.states?.flatMap((each) => stateOf(each) ?? []).reduce(withState, EMPTY) ??
      (await this.#read(await this.#host.store.latest().catch(() => undefined))) ??
      EMPTY;
    const own = stateOf(new Map(drafts.unsaved).get(id as string)) ?? link;
    return own ? withState(last, own) : last;
  }

  #note<Value extends object>(key: string): Partial<Value> {
    try {
      return JSON.parse(this.#host.notes.getItem(key) ?? "{}");
    } catch {
      // The browser allows no storage.
      return {};
    }
  }
}
