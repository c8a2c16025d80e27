import type { State } from "./State.js";

/** The options that count in `state`. */
export function optionsOf({ tab, language, dialect }: State): (keyof State)[] {
  const own: Record<string, (keyof State)[]> = {
    strings: [],
    tokenized: dialect ? ["dialect"] : ["dialect", "delimiter"],
    "string-pattern": ["single", "digit"],
  };
  if (tab === "review")
    return own[language]
      ? ["language", ...own[language], "escape", "ignoreCase", "ordered", "verbatim"]
      : ["language", "ignoreCase"];
  if (tab === "version") return ["order", "tag", "second"];
  return tab === "parameters" ? [] : [...own[tab], "escape", "ignoreCase"];
}
