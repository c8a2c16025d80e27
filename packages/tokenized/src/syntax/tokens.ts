import type { Pattern, Text } from "@x/strings/internal";

/** The token that takes any one token. */
export const ANY: Pattern<string> = { runs: ["", ""] };

/** The token that takes just `text`. */
export function literal(text: string): Pattern<string> {
  return { runs: [text] };
}

/** Whether `token` is a gap and nothing else. */
export function isStar({ runs }: Text): boolean {
  return runs.length > 1 && !runs.some(Boolean);
}
