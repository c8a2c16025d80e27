import { isSeq } from "yaml";
import type { Entries, Unreadable } from "./Format.js";
import { YamlFile } from "./YamlFile.js";

/** One `paths` or `paths-ignore` of a workflow. */
export interface WorkflowFilter extends Entries {
  readonly event: string;
  readonly key: string;
}

/** The filters under `events`, which is the value of a workflow's `on`. An alias gives the entries of its anchor. */
export function workflowFilters(yaml: YamlFile, events: unknown): WorkflowFilter[] {
  return yaml.pairsOf(events).flatMap(([event, settings]) => filtersIn(yaml, settings, event));
}

/** The value of `on` in a whole workflow. */
export function eventsOf(yaml: YamlFile): unknown {
  return yaml.pairsOf(yaml.root).find(([key]) => key === "on")?.[1];
}

/** The one list in a text that holds a list, a filter with its key, or a workflow whose filters are all the same. */
export function workflowEntries(text: string): Entries | Unreadable {
  // A selection that starts at the first dash leaves only the other entries indented.
  const isBareList = !/^[ \t]*[^\s#-]/m.test(text);
  const yaml = new YamlFile(isBareList ? text.replace(/^[ \t]+(?=-)/gm, "") : text);
  const { root, fault } = yaml;
  if (fault) return fault;
  if (!root) return { entries: [] };
  if (isSeq(root)) return { entries: yaml.entriesOf(root) };

  const filters = [...filtersIn(yaml, root, ""), ...workflowFilters(yaml, eventsOf(yaml) ?? root)];
  if (!filters.length)
    return { line: 1, reason: "expected a YAML list, or a workflow with paths or paths-ignore" };
  const [first] = filters;
  const textOf = ({ key, entries }: WorkflowFilter) =>
    JSON.stringify([key, entries.map((entry) => entry.text)]);
  const lineOf = ({ entries }: WorkflowFilter) => entries[0]?.line ?? 1;
  const other = filters.find((filter) => textOf(filter) !== textOf(first));
  if (other) {
    const reason = `this filter differs from the one on line ${lineOf(first)}; pass one of them alone, or run xmatch check`;
    return { line: lineOf(other), reason };
  }
  return filters.some((filter) => lineOf(filter) !== lineOf(first)) ? repeated(first) : first;
}

/** `filter`, marked as one of several that are written alike and should stay so. */
export function repeated(filter: WorkflowFilter): WorkflowFilter {
  const whyNoEdits = "the filter is written more than once";
  return { ...filter, entries: filter.entries.map((entry) => ({ ...entry, whyNoEdits })) };
}

function filtersIn(yaml: YamlFile, settings: unknown, event: string): WorkflowFilter[] {
  return yaml
    .pairsOf(settings)
    .filter(([key]) => key === "paths" || key === "paths-ignore")
    .map(([key, list]) => ({ event, key, entries: yaml.entriesOf(list) }));
}
