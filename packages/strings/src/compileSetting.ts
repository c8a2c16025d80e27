import { LiteralRun } from "./engine/match/LiteralRun.js";
import { placeRuns, type Row } from "./engine/match/placeRuns.js";

/**
 * Compiles a setting such as `DEBUG`. Rules are separated by commas or white space, `*` is zero or more characters, and
 * a leading `-` or `!` excludes. It never throws: a value that is not a string, or a setting of only exclusions,
 * matches nothing.
 *
 * @example
 * ["app:db", "app:poll", "net"].filter(compileSetting("app:*, -app:poll")); // ["app:db"]
 */
export function compileSetting(text: unknown): (candidate: unknown) => boolean {
  const included: Row<string>[] = [];
  const excluded: Row<string>[] = [];
  for (const rule of (typeof text === "string" && text.match(/[^\s,]+/g)) || []) {
    const pattern = rule.replace(/^[-!]/, "");
    (pattern === rule ? included : excluded).push(
      pattern.split(/\*+/).map((literal) => new LiteralRun(literal)),
    );
  }
  return (candidate) => {
    if (typeof candidate !== "string") return false;
    const matches = (row: Row<string>) => placeRuns(row, candidate, 0, candidate.length);
    return included.some(matches) && !excluded.some(matches);
  };
}
