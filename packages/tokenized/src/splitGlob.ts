import { checkString } from "@x/expression/internal";
import { globError } from "./glob/globError.js";

/**
 * Splits a glob into the folder where a walk can start, and the glob for the paths from there. The folder is as it is
 * written, so it may be absolute or have `..` in it.
 *
 * @throws {ParseError} if the glob starts with `!`.
 * @example
 * splitGlob("../src/*.{js,ts}"); // { base: "../src", glob: "*.{js,ts}" }
 */
export function splitGlob(glob: string): { base: string; glob: string } {
  checkString(glob, "glob");
  if (glob.startsWith("!")) throw globError("Split an exclusion without its !", glob, 0);
  // The last name always belongs to the glob.
  const [folder] = /^(?:[^*?[{(\\]*\/(?=[^/]))?/.exec(glob) as RegExpExecArray;
  return {
    base: folder.slice(0, -1) || folder || ".",
    glob: glob.slice(folder.length).replace(/^!/, "./!"),
  };
}
