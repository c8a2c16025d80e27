import { parseTokens } from "@x/tokenized/internal";
import { itemTest } from "./itemRun.js";

/**
 * Whether a name fits a tokenized pattern with the delimiter `.`. Names are short and few, so they are matched
 * as lists, which spares a bundle the runs for text.
 */
export function nameTest(pattern: string): (name: string) => boolean {
  const tokens = parseTokens(pattern, ".").runs.map((run) =>
    run.map((token) =>
      itemTest(
        token.runs.map((literal) => [...literal]),
        Object.is,
      ),
    ),
  );
  if (!/[*.]/.test(pattern)) return (name) => name === pattern;
  const fits = itemTest(tokens, (tokenFits, token: string) => tokenFits([...token]));
  return (name) => fits(name.split(".").filter(Boolean));
}
