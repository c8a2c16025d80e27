/** A topic, route or key with named parts. Its members need no `this`. */
export interface Template<Values = Record<string, string>> {
  /** The named parts of `text`, or `undefined` if it does not fit the template. Nothing is decoded. */
  readonly match: (text: unknown) => Values | undefined;
  /**
   * The text with these values in place of the names.
   *
   * @throws {TypeError} if a value is missing.
   * @throws {RangeError} if `match` would not read the values back, or if a segment of one is a wildcard, `.` or `..`.
   * In a template for URLs, also if a value could lead elsewhere. Pass such values through `encodeURIComponent`.
   */
  readonly fill: (values: Readonly<Values>) => string;
  /** The template with the wildcard `one` for each name, and `many` for the rest. */
  readonly toPattern: (one: string, many?: string) => string;
}

type Names<Source, Found = never> = Source extends `${string}{${infer Name}}${infer Rest}`
  ? Names<Rest, Found | (Name extends `${infer Bare}...` ? Bare : Name)>
  : Found;

/** The values of a template: one string for each of its names, if it is a string literal. */
export type TemplateValues<Source extends string> = Source extends unknown
  ? // Only a literal makes a required key. `string` and template types make index signatures.
    Record<never, never> extends Record<Source, 1>
    ? Record<string, string>
    : { [Name in Names<Source>]: string }
  : never;
