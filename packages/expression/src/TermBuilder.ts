/** Makes a value of each part of an expression. */
export interface TermBuilder<T> {
  /** Makes a term's value. `text` is trimmed and keeps its escapes; `offset` is its place in the source. */
  create(text: string, offset: number): T;
  /** Makes the value of `left & right`. */
  and(left: T, right: T): T;
  /** Makes the value of `left | right`. */
  or(left: T, right: T): T;
  /** Makes the value of `!value`. */
  not(value: T): T;
}
