import { Delimiter } from "./Delimiter.js";

/** The delimiter of a dialect. It is one unit long, and an empty token has a place like any other. */
export class KeptDelimiter extends Delimiter {
  override skip(text: string, from: number): number {
    // The empty text has no token, not an empty one.
    return text.length ? from : 1;
  }

  override nearEnd(text: string, from: number, to: number, count: number): number {
    let at = to;
    for (let left = count; left && at > from; left--)
      at = at > 1 ? text.lastIndexOf(this.text, at - 2) + 1 : 0;
    return at;
  }
}
