import { delMany, get, getMany, keys, setMany } from "idb-keyval";
import type { Host } from "./Session.js";

/** A page cannot tell when a history entry is gone, so text that has not been saved for this long is deleted. */
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;
/** The key under which the id of the entry with the latest text is stored. */
const LATEST = "latest";

/** The history, IndexedDB and the session storage of this window. Each is touched only in use, where a refusal is caught. */
export const browserHost: Host = {
  entry: () => ({ id: history.state?.entry, fragment: location.hash }),
  renameEntry() {
    const entry = `entry ${Date.now()} ${Math.random()}`;
    history.replaceState({ entry }, "");
    return entry;
  },
  store: {
    get: async (id) => get(id),
    set: async (id, workspace, isLatest) =>
      setMany([
        [id, workspace],
        [timeKeyOf(id), Date.now()],
        ...(isLatest ? [[LATEST, id] as [string, string]] : []),
      ]),
    latest: async () => (await get(LATEST)) ?? (await savedEntries()).sort((a, b) => b.time - a.time)[0]?.id,
  },
  notes: {
    getItem: (key) => sessionStorage.getItem(key),
    setItem: (key, value) => sessionStorage.setItem(key, value),
  },
};

/** Deletes the text of old entries. */
export async function deleteOldEntries(): Promise<void> {
  const old = (await savedEntries()).filter(({ time }) => Date.now() - time > MAX_AGE_MS);
  await delMany(old.flatMap(({ id }) => [id, timeKeyOf(id)]));
}

/** Each entry with the time of its last save. If that was not stored, it is the time in the entry's id. */
async function savedEntries(): Promise<{ id: string; time: number }[]> {
  const ids = (await keys()).map(String).filter((key) => key.startsWith("entry "));
  const times = await getMany<number | undefined>(ids.map(timeKeyOf));
  return ids.map((id, i) => ({ id, time: times[i] ?? Number(id.split(" ")[1]) }));
}

function timeKeyOf(id: string): string {
  return `saved ${id}`;
}
