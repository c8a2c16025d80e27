import { checkString } from "@x/expression/internal";

/**
 * The glob that matches only `path`. It keeps each `/`. Compile it with a backslash as the option `escape`.
 *
 * @example
 * compileGlob(`${escapeGlob("app/[id]")}/*`, { escape: "\\" })("app/[id]/page.tsx"); // true
 */
export function escapeGlob(path: string): string {
  checkString(path, "path");
  return path.replace(/[\s!&()*+,?@[\\\]{|}]/g, "\\$&");
}
