import { ParseError } from "./ParseError.js";

/** Parses `source`. If that fails, the error keeps its `fix` only if `parse` accepts it: there may be a second mistake. */
export function parseCheckingFix<T>(source: string, parse: (source: string) => T): T {
  try {
    return parse(source);
  } catch (error) {
    try {
      if (error instanceof ParseError && error.fix) parse(error.fix);
    } catch {
      delete (error as { fix?: string }).fix;
    }
    throw error;
  }
}
