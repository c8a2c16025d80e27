import { Delimiter } from "./Delimiter.js";

/** The delimiter of a dialect. It is one unit long, and an empty token has a place like any other. */
export class KeptDelimiter extends Delimiter {
  override skip(text: string, from: number): number {
    // The empty text has no token, not an empty one.
    return text.length ? from : 1;
  }
}
