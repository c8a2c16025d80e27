import { join, relative, resolve, sep } from "node:path";
import type { Checkout } from "@x/review";
import type { Git } from "./Git.js";
import { readContent } from "./readContent.js";

/** With more folders than this, a command line could become too long, so git lists them all. */
const MAX_FOLDERS = 100;
const IGNORED = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard"];

/** The settings of a clone, and the files on its disk that git ignores. */
export function checkoutOf(git: Git, env: NodeJS.ProcessEnv): Checkout {
  let ignoresCase: boolean | undefined;
  let topmost: string[] | undefined;
  const insides = new Map<string, string[]>();

  return {
    ignoresCase() {
      ignoresCase ??= git.textIfAny(["config", "--type=bool", "core.ignoreCase"]) === "true";
      return ignoresCase;
    },
    outerIgnoreFiles() {
      const settings = env.XDG_CONFIG_HOME || (env.HOME && join(env.HOME, ".config"));
      const global =
        git.textIfAny(["config", "--type=path", "core.excludesFile"]) ??
        (settings && join(settings, "git/ignore"));
      return [global, git.text(["rev-parse", "--git-path", "info/exclude"])].flatMap((given) => {
        const path = given && resolve(git.root, given);
        // The null device is a common way to have no such file.
        const content = path && !/^\/dev\/null$|\bnul$/i.test(path) ? readContent(path) : undefined;
        if (!path || content === undefined) return [];
        const inside = relative(git.root, path);
        return { file: inside.startsWith("..") ? path : inside.replaceAll(sep, "/"), content };
      });
    },
    ignoredFiles(enters) {
      // An ignored folder such as node_modules can be huge, so at first git only names it.
      topmost ??= git.records([...IGNORED, "--directory"]);
      const folders = topmost.filter((path) => path.endsWith("/") && enters(path));
      const pathspecs = folders.length > MAX_FOLDERS ? [] : folders;
      const key = pathspecs.join("\0");
      if (folders.length && !insides.has(key))
        insides.set(key, git.records([...IGNORED, "--", ...pathspecs]));
      return [...new Set([...topmost, ...((folders.length && insides.get(key)) || [])])].filter(
        (path) => !path.endsWith("/"),
      );
    },
  };
}
