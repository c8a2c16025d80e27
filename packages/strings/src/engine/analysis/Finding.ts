/** A rule that can be deleted from its list without changing any result. */
export interface Finding {
  /**
   * Why the rule does nothing. In a list without an order:
   *
   * - `"shadowed"`: another rule, or for an exclusion another exclusion, matches everything that it does.
   * - `"excluded"`: one exclusion matches everything that it does.
   * - `"idle"`: it is an exclusion that shares no candidate with any rule.
   *
   * In an ordered list or a file:
   *
   * - `"invalid"`: the file's own tool never matches this line.
   * - `"blocked"`: it is a `!` line of a `.gitignore`, and all its matches lie inside ignored folders.
   * - `"overridden"`: it never decides, because other rules take everything that it matches.
   * - `"redundant"`: it decides some candidates, but they get the same result once all reported rules are deleted.
   */
  kind: "shadowed" | "excluded" | "idle" | "invalid" | "blocked" | "overridden" | "redundant";
  /** The rule's position in the list, from 0. */
  index: number;
  /** The rule as it was given. For a file, the line without its comment and without ignored white space. */
  rule: string;
  /** The position of the rule that takes its place, if there is one. */
  by?: number;
  /** Only for `"invalid"`: what is wrong with the line. */
  reason?: string;
}

/** What the command needs to explain a finding in an ordered list, and to check its advice. */
export interface Evidence {
  /** A shortest match of the rule, or for a redundant one of what it decides. */
  readonly shortest: string | undefined;
  /** For a redundant rule that cannot be deleted alone: the index of a reported rule that must go too. */
  readonly prerequisite: number | undefined;
  /** Whether the rule in `by` is known to take all that this one matches, without the help of others. */
  isByAlone(): boolean;
}

/** The findings for a list, with the evidence for them by their index. */
export interface LintReport {
  findings: Finding[];
  evidence: Map<number, Evidence>;
}
