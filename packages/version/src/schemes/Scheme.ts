/** One ecosystem's rules for versions. Its members need no `this`. */
export interface Scheme {
  /** The name under which it is exported, such as `"npm"`. */
  readonly name: string;
  /** -1 if `a` is the lower, 1 if it is the higher, else 0. Throws a `ParseError` on text that is not a version. */
  readonly compare: (a: string, b: string) => -1 | 0 | 1;
  /** Whether `compare` can read `text`. */
  readonly isVersion: (text: unknown) => boolean;
  /** Whether `text` is a version that comes before its release. */
  readonly isPrerelease: (text: unknown) => boolean;
  /** Compiles a range in the ecosystem's own language. The predicate is false for text that is not a version. */
  readonly compileRange: (range: string) => (version: unknown) => boolean;
}
