/**
 * Steps through the tokens of a text, and over empty ones.
 *
 * Invariant: a place is where a token starts, as cutting from the left finds it, or else `text.length + 1`,
 * behind the last token. So a delimiter that overlaps itself, as `::` does in `a:::b`, is always found at the
 * same spot.
 */
export class Delimiter {
  declare readonly text: string;
  /** The delimiter, if it is one unit long, and so cannot overlap itself. Else -1. */
  declare readonly unit: number;

  constructor(text: string) {
    this.text = text;
    this.unit = text.length > 1 ? -1 : text.charCodeAt(0);
  }

  /** The first place from `from` on, which is the start of the text or lies behind a delimiter. */
  skip(text: string, from: number): number {
    let at = from;
    if (this.unit < 0) while (text.startsWith(this.text, at)) at += this.text.length;
    else while (at < text.length && text.charCodeAt(at) === this.unit) at++;
    return at < text.length ? at : text.length + 1;
  }

  /** Where the token at `place` ends. */
  find(text: string, place: number): number {
    const end = text.indexOf(this.text, place);
    return end < 0 ? text.length : end;
  }

  /** The place behind the token that ends at `end`. */
  after(text: string, end: number): number {
    return end < text.length ? this.skip(text, end + this.text.length) : end + 1;
  }
}
