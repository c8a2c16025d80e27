/** Says whether a candidate fits. Whatever is not a string does not. */
export type Predicate = (candidate: unknown) => boolean;

/**
 * One syntax with its options: what every verb starts from. It holds only what `compile` needs, since a
 * bundler cannot drop a member.
 */
export interface Language<Parsed> {
  /** The wildcards, the widest first, and the delimiter. */
  readonly symbols: readonly string[];
  readonly escape?: string | undefined;
  readonly ignoreCase?: boolean | undefined;
  /** Throws a `ParseError` if `source` is bad. */
  parse(source: string): Parsed;
  test(pattern: Parsed): Predicate;
  /** Whether a text is a candidate at all. Without it, every text is. */
  readonly admits?: ((text: string) => boolean) | undefined;
}

/** Whether `value` can satisfy anything in `language`, if only a negation. */
export function isCandidate(value: unknown, { admits }: Pick<Language<never>, "admits">): value is string {
  return typeof value === "string" && (!admits || admits(value));
}
