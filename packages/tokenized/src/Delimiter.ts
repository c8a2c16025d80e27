/** Steps through the tokens of a text. Each position that is passed in is one that cutting from the left reaches. */
export class Delimiter {
  readonly text: string;
  /** The delimiter, if it is one unit long, and so cannot overlap itself. Else -1. */
  readonly unit: number;

  constructor(text: string) {
    this.text = text;
    this.unit = text.length > 1 ? -1 : text.charCodeAt(0);
  }

  /** Where the delimiters at `from` end. */
  skip(text: string, from: number): number {
    let at = from;
    if (this.unit < 0) while (text.startsWith(this.text, at)) at += this.text.length;
    else while (at < text.length && text.charCodeAt(at) === this.unit) at++;
    return at;
  }

  /** Where the token at `from` ends. */
  find(text: string, from: number): number {
    const end = text.indexOf(this.text, from);
    return end < 0 ? text.length : end;
  }

  /** Where the token after the one at `from` starts. */
  next(text: string, from: number): number {
    return this.skip(text, this.find(text, from));
  }
}
