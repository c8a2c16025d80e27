import { readFileSync, statSync } from "node:fs";
import type { Content } from "@x/review";
import { decode, MAX_RULE_BYTES } from "../input/decode.js";

/** The modes that git gives to what is not a plain file. */
export const MODES = { submodule: "160000", link: "120000" } as const;

/** The reasons for not reading a file that both kinds of tree have. */
export const WHY_NOT_READ = {
  link: "it is a symbolic link, which is never followed",
  large: "it is over the limit of 64 MiB",
} as const;

/** The content of a file on disk, if there is one. `whyNot` is asked first, and may also throw an error of the system. */
export function readContent(path: string, whyNot?: () => string | undefined): Content | undefined {
  try {
    const stats = statSync(path);
    const reason = whyNot?.() ?? (stats.isFile() ? undefined : "it is not a plain file");
    return reason ?? (stats.size > MAX_RULE_BYTES ? WHY_NOT_READ.large : decode(readFileSync(path)));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === "ENOENT" || code === "ENOTDIR" ? undefined : `it cannot be read (${code})`;
  }
}
