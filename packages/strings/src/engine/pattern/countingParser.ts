import type { Language } from "./Language.js";

/** The parser of `language` for the patterns of one list or expression, which may share a limit on alternatives. */
export function countingParser({ parse, newCounter }: Language): Language["parse"] {
  const count = newCounter?.();
  return (source) => {
    const patterns = parse(source);
    count?.(source, patterns.length - 1);
    return patterns;
  };
}
