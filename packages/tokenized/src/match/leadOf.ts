import type { Tokens } from "@x/strings/internal";

/** The literal tokens that `pattern` starts with. */
export function leadOf({ runs }: Tokens): string[] {
  const lead: string[] = [];
  for (const token of runs[0]) {
    if (token.runs.length > 1 || typeof token.runs[0] !== "string") break;
    lead.push(token.runs[0]);
  }
  return lead;
}
