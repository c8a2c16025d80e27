import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

/** Replaces the `old` content of a file in one step, or throws and leaves the file as it is. A symbolic link is followed. */
export function replaceFile(path: string, old: Buffer, content: Buffer): void {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error("this is not a regular file, so it was not changed");
  if (stats.nlink > 1)
    throw new Error("the file has a second hard link, which would keep the old text, so it was not changed");
  // Replacing a file needs no permission for the file itself, but one that is read-only should stay as it is.
  accessSync(path, constants.W_OK);

  const target = realpathSync(path);
  const draft = join(dirname(target), `.xmatch-${crypto.randomUUID()}`);
  try {
    writeFileSync(draft, content, { flag: "wx", mode: 0o600, flush: true });
    const { uid, gid } = statSync(draft);
    if (uid !== stats.uid || gid !== stats.gid) chownSync(draft, stats.uid, stats.gid);
    chmodSync(draft, stats.mode);
    if (!readFileSync(target).equals(old))
      throw new Error("the file was saved during the run, so it was not changed; run the command again");
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
