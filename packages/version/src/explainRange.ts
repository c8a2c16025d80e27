import type { Explanation } from "@x/expression";
import { includesVersion } from "./ranges/compileBounds.js";
import type { OrderPoint } from "./ranges/parseBound.js";
import { includes, type Range } from "./ranges/Range.js";
import { definitionOf, type OwnDefinition } from "./schemes/defineScheme.js";
import type { Scheme } from "./schemes/Scheme.js";

/**
 * Shows which parts of a range hold for a valid version of one of this package's schemes. It judges the same tree that
 * the scheme's predicate does, so the two agree. The parts keep the text that the user wrote.
 */
export function explainRange(source: string, scheme: Scheme, version: string): Explanation {
  const { parseRange, keys, hasOrderPoints } = definitionOf(scheme) as OwnDefinition;
  const isRelease = !scheme.isPrerelease(version);
  const labels = new Map<Range<unknown>, string>();
  const whole = parseRange(source, (part, text, isForPrereleases) => {
    if (!(isForPrereleases && isRelease)) labels.set(part, text);
  });

  const traits = { isRelease, spelling: version.trim().toLowerCase() };
  const holds = (part: Range<unknown>) =>
    hasOrderPoints
      ? includesVersion(part as Range<OrderPoint>, scheme.compare)(version)
      : includes(part, keys.read(version), keys.compare, traits);

  /** A part without a label is left out, unless it joins others. */
  const explain = (part: Range<unknown>): Explanation[] => {
    const label = labels.get(part);
    const children: Explanation[] = [];
    for (const child of "parts" in part ? part.parts.flatMap(explain) : []) {
      // What is written as one bound, such as `^1.2`, may be parsed as two.
      const last = children.at(-1);
      if (part.kind === "all" && last?.description === child.description) last.satisfied &&= child.satisfied;
      else children.push(child);
    }
    if (label === undefined && children.length < 2 && part.kind !== "none") return children;
    const description = label ?? describe(part.kind, children);
    return [{ description, satisfied: holds(part), children: children.length > 1 || !label ? children : [] }];
  };

  const [root] = explain(whole);
  const isOwnNode = !root || root.children.length > 0 || root.description === source.trim();
  return {
    description: source.trim(),
    satisfied: holds(whole),
    children: isOwnNode ? (root?.children ?? []) : [root],
  };
}

function describe(kind: Range["kind"], children: Explanation[]): string {
  const texts = children.map(({ description, children }) =>
    children.length ? `(${description})` : description,
  );
  return kind === "none" ? `!${texts[0]}` : texts.join(kind === "all" ? " & " : " | ");
}
