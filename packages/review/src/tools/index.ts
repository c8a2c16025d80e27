import type { Tool } from "../repository/Tool.js";
import type { Format } from "../rules/Format.js";
import { cache } from "./cache.js";
import { codeowners } from "./codeowners.js";
import { dependabot } from "./dependabot.js";
import { docker } from "./docker.js";
import { gitignore } from "./gitignore.js";
import { labeler } from "./labeler.js";
import { pathsFilter } from "./pathsFilter.js";
import { workflow } from "./workflow.js";

/** Every tool, in the order in which `xmatch why` answers. A format with more telling signs comes later. */
export const TOOLS: readonly Tool[] = [
  gitignore,
  codeowners,
  docker,
  workflow,
  pathsFilter,
  labeler,
  dependabot,
  cache,
];

/** The kinds of rule file that can be read on their own, by name. */
export const FORMATS: Readonly<Record<string, Format>> = Object.fromEntries(
  TOOLS.flatMap(({ format }) => (format ? [[format.name, format]] : [])),
);
