import { delMany, get, keys, set } from "idb-keyval";
import type { Host } from "./Session.js";

/** A page cannot tell when a history entry is gone, so text that nobody has opened for this long is deleted. */
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;

/** The history, IndexedDB and the session storage of this window. Each is touched only in use, where a refusal is caught. */
export const browserHost: Host = {
  entry: () => ({ id: history.state?.entry, fragment: location.hash }),
  renameEntry() {
    const entry = `entry ${Date.now()} ${Math.random()}`;
    history.replaceState({ entry }, "");
    return entry;
  },
  store: { get: async (id) => get(id), set: async (id, workspace) => set(id, workspace) },
  notes: {
    getItem: (key) => sessionStorage.getItem(key),
    setItem: (key, value) => sessionStorage.setItem(key, value),
  },
};

/** Deletes the text of old entries. */
export async function deleteOldEntries(): Promise<void> {
  const isOld = (key: IDBValidKey) =>
    Date.now() - Number(/^entry (\d+) /.exec(String(key))?.[1]) > MAX_AGE_MS;
  await delMany((await keys()).filter(isOld));
}
