import type { Finding } from "../findings/Finding.js";
import type { PathList } from "../repository/PathList.js";
import type { Repository } from "../repository/Repository.js";
import type { Reading, Tool } from "../repository/Tool.js";

/** A repository, with what each tool makes of it. */
export interface Survey {
  readonly repository: Repository;
  readonly readings: ReadonlyMap<Tool, Reading>;
}

/** A finding with its origin. One about a whole file has no list. */
export interface Found {
  readonly finding: Finding;
  readonly tool: Tool;
  readonly list?: PathList | undefined;
}

/** Lets each of `tools` read a repository. */
export function surveyOf(repository: Repository, tools: readonly Tool[]): Survey {
  return { repository, readings: new Map(tools.map((tool) => [tool, tool.read(repository)])) };
}

/** The pattern of a rule alone. */
export function patternIn(list: PathList | undefined, rule: string): string {
  return list?.patternOf?.(rule) ?? rule;
}
