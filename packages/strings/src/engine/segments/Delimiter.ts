import type { Segmentation } from "../pattern/Segmentation.js";

/**
 * Steps through the segments of a text without splitting it.
 *
 * Invariant: a position is either the start of a segment, as splitting from the left finds it, or `text.length + 1`,
 * which is after the last segment. So a delimiter that overlaps itself, as `::` does in `a:::b`, is always found at
 * the same index.
 */
export class Delimiter {
  declare readonly text: string;
  /** The delimiter's code if it is one unit long, and so cannot overlap itself. Otherwise -1. */
  declare readonly unit: number;
  /** Whether an empty segment has a position. If not, it is skipped. */
  declare readonly keepsEmpty: boolean;

  constructor({ delimiter, emptySegments }: Segmentation) {
    this.text = delimiter;
    this.unit = delimiter.length > 1 ? -1 : delimiter.charCodeAt(0);
    this.keepsEmpty = emptySegments !== undefined;
  }

  /** The first position at or after `from`, which is 0 or follows a delimiter. */
  skip(text: string, from: number): number {
    // The empty text has no segment at all.
    if (this.keepsEmpty === true) return text.length > 0 ? from : 1;
    let at = from;
    if (this.unit < 0) while (text.startsWith(this.text, at)) at += this.text.length;
    else while (at < text.length && text.charCodeAt(at) === this.unit) at++;
    return at < text.length ? at : text.length + 1;
  }

  /** Where the segment at `position` ends. */
  find(text: string, position: number): number {
    const end = text.indexOf(this.text, position);
    return end < 0 ? text.length : end;
  }

  /** The position after the segment that ends at `end`. */
  after(text: string, end: number): number {
    return end < text.length ? this.skip(text, end + this.text.length) : end + 1;
  }

  /** The position `count` segments before the position `to`, or `from` if there are fewer between the two. */
  back(text: string, from: number, to: number, count: number): number {
    const { unit } = this;
    if (unit < 0) {
      // A longer delimiter can only be found from the left, so one position trails the other.
      let trailing = from;
      for (let at = from, ahead = 0; at < to; at = this.after(text, this.find(text, at))) {
        if (++ahead > count) trailing = this.after(text, this.find(text, trailing));
      }
      return trailing;
    }
    let at = to;
    for (let left = count; left > 0 && at > from; left--) {
      at--;
      if (this.keepsEmpty === false) while (at > from && text.charCodeAt(at - 1) === unit) at--;
      while (at > from && text.charCodeAt(at - 1) !== unit) at--;
    }
    return at;
  }
}
