import type { Entries, Unreadable } from "../rules/Format.js";
import { type Pair, YamlFile } from "../yaml/YamlFile.js";

/** The files that GitHub runs as workflows. */
export const WORKFLOW_FILE = /^\.github\/workflows\/[^/]+\.ya?ml$/;

/** The events that take a filter for paths. */
export const PATH_EVENTS: readonly string[] = ["push", "pull_request", "pull_request_target"];

/** Why an event cannot have both filters. */
export const BOTH_FILTERS = "GitHub refuses paths and paths-ignore for the same event";

/** The `paths` or the `paths-ignore` of an event, with the line of its key. */
export interface Filter extends Entries {
  readonly line: number;
}

/** An event that a change of files can trigger. */
export interface PathEvent {
  readonly name: string;
  readonly line: number;
  /** Without one, every path starts the workflow. */
  readonly filters: readonly Filter[];
  /** Its filters for branches, as they are written. */
  readonly branches: string | undefined;
  /** Whether only tags trigger it. Its filters are then not used. */
  readonly isForTags: boolean;
}

/** Whether `pair` is a filter for paths. */
export function isFilter({ key }: Pair): boolean {
  return key === "paths" || key === "paths-ignore";
}

/** The events for paths in `on`, which is the value of that key in a workflow. */
export function pathEventsOf(yaml: YamlFile, on: unknown): PathEvent[] {
  const pairs =
    yaml.kindOf(on) === "mapping"
      ? yaml.pairsOf(on)
      : yaml
          .itemsOf(on)
          .map((item): Pair => ({ key: yaml.textOf(item) ?? "", line: yaml.lineOf(item), value: undefined }));
  const events = pairs
    .filter(({ key }) => PATH_EVENTS.includes(key))
    .map(({ key: name, line, value }) => {
      const settings = yaml.pairsOf(value);
      const branches = settings
        .filter(({ key }) => /^branches(-ignore)?$/.test(key))
        .map(
          (pair) =>
            `${pair.key}: [${yaml
              .entriesOf(pair.value)
              .map(({ text }) => text)
              .join(", ")}]`,
        );
      const isForTags =
        name === "push" && !branches.length && settings.some(({ key }) => /^tags(-ignore)?$/.test(key));
      return {
        name,
        line,
        filters: filtersIn(yaml, settings, name),
        branches: branches.join(", ") || undefined,
        isForTags,
      };
    });

  const all = events.flatMap(({ filters }) => filters);
  const marked = (filter: Filter) => (all.some((other) => isCopy(filter, other)) ? repeated(filter) : filter);
  return events.map((event) => ({ ...event, filters: event.filters.map(marked) }));
}

/** The list of an event. Without a filter, it names nothing that does not start the workflow. */
export function listOfEvent({ name, filters }: PathEvent): Entries {
  return filters[0] ?? { entries: [], event: name, isInverted: true };
}

/** The lists in a text that holds a bare `paths` list, a filter with its key, some events, or a whole workflow. */
export function workflowLists(text: string): Entries[] | Unreadable {
  // A selection that starts at the first dash leaves only the other entries indented.
  const isBareList = !/^[ \t]*[^\s#-]/m.test(text);
  const yaml = new YamlFile(isBareList ? text.replace(/^[ \t]+(?=-)/gm, "") : text);
  const { root, fault } = yaml;
  if (fault) return { line: fault.line, reason: fault.reason };
  if (yaml.kindOf(root) === "nothing")
    return {
      line: 1,
      reason:
        "empty text could mean no filter or no workflow; for a workflow that every path starts, write - '**'",
    };
  if (yaml.kindOf(root) === "list") return [{ entries: yaml.entriesOf(root) }];

  const on = yaml.pairOf(root, "on");
  const own = on ? [] : filtersIn(yaml, yaml.pairsOf(root), undefined);
  const events = on || yaml.kindOf(root) === "mapping" ? pathEventsOf(yaml, on?.value ?? root) : [];
  const second = [own, ...events.map(({ filters }) => filters)].find((filters) => filters.length > 1)?.[1];
  if (second) return { line: second.line, reason: `${BOTH_FILTERS}; keep one` };
  if (own.length) return own;
  if (!on && !events.length)
    return { line: 1, reason: "expected a YAML list, paths, paths-ignore or a workflow" };
  return events.filter(({ isForTags }) => !isForTags).map(listOfEvent);
}

function filtersIn(yaml: YamlFile, settings: Pair[], event: string | undefined): Filter[] {
  return settings.filter(isFilter).map(({ key, line, value }) => ({
    event,
    line,
    isInverted: key === "paths-ignore",
    entries: yaml.entriesOf(value),
  }));
}

/** Whether two filters have the same entries, on other lines. */
function isCopy({ entries }: Filter, other: Filter): boolean {
  return (
    entries.length === other.entries.length &&
    entries.every(({ text, line }, i) => text === other.entries[i].text && line !== other.entries[i].line)
  );
}

/** `filter`, marked as one of several that are written alike and should stay so. */
function repeated(filter: Filter): Filter {
  const whyNoEdits = "the filter is written more than once";
  return { ...filter, entries: filter.entries.map((entry) => ({ ...entry, whyNoEdits })) };
}
