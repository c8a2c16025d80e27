import type { Oddity, RuleFile, RuleLine, Syntax } from "@x/review";
import { withoutOwners } from "@x/review";
import type { SegmentPattern } from "@x/strings/internal";
import type { Query } from "./Paths.js";

/** One list of path rules in a repository. A workflow has one for each filter. */
export interface PathList {
  readonly kind: "workflow" | "labeler" | "codeowners" | "gitignore" | "dockerignore";
  readonly file: string;
  /** For a workflow: the event, and `paths` or `paths-ignore`. */
  readonly event?: string;
  readonly key?: string;
  readonly syntax: Syntax;
  /** The rules that could be read. */
  readonly rules: readonly RuleLine[];
  /** Those that their tool skips, or reads but hardly as they are meant. */
  readonly oddities: readonly Oddity[];
  /** For a workflow: whether every entry starts with `!`, including those that could not be read. */
  readonly hasOnlyExclusions?: boolean;
  /** The list as `lint` reads it. It is absent for the labeler, and where a rule that was skipped may change any result. */
  readonly ruleFile?: RuleFile | undefined;
}

/** A rule's pattern with its `!`, but without owners. */
export function patternOf(rule: Pick<RuleLine, "pattern">, kind: PathList["kind"] | undefined): string {
  return kind === "codeowners" ? withoutOwners(rule) : rule.pattern;
}

/** Asks what `pattern` matches in `list`, whether or not it has a `!`. There are no alternatives if it is invalid there. */
export function queryOf(pattern: string, { kind, syntax }: PathList): Query {
  // To a workflow, a change inside a submodule is a change of that one path.
  const entersSubmodules = kind !== "workflow";
  try {
    const alternatives = syntax.language.parse(kind === "labeler" ? pattern.replace(/^!/, "") : pattern);
    return { alternatives: alternatives as SegmentPattern[], entersSubmodules };
  } catch {
    return { alternatives: [], entersSubmodules };
  }
}
