import type { Entry } from "./Entry.js";
import type { WildSegment } from "./WildSegments.js";

/** The edge for a lone `*`: any one segment. */
export const ANY_SEGMENT = 0;
/** The edge for a gap: any number of segments. */
export const GAP = 1;

/** What leads from a node to a child: a literal segment, a segment with wildcards, or one of the two above. */
export type Edge = string | WildSegment | typeof ANY_SEGMENT | typeof GAP;

/** A node of a `SegmentTrie`. */
export interface SegmentNode<Value> {
  readonly parent: SegmentNode<Value> | undefined;
  /** The edge from the parent. */
  readonly edge: Edge;
  /** The children for literal segments. Most nodes have at most one, which needs no map. */
  literals: Map<Edge, SegmentNode<Value>> | undefined;
  onlyLiteral: SegmentNode<Value> | undefined;
  /** Has the `bitOf` each literal child, so that most other segments need not be copied and hashed. */
  literalBits: number;
  wild: Map<WildSegment, SegmentNode<Value>> | undefined;
  any: SegmentNode<Value> | undefined;
  gap: SegmentNode<Value> | undefined;
  firstEntry: Entry<Value> | undefined;
  /** For a gap: no pattern has more segments than this after it. */
  span: number;
  /** For a gap: the number of the last look-up that entered it. */
  seenBy: number;
}

/** A node without children. It is an object literal, because V8 learns to allocate those as long-lived. */
export function createNode<Value>(parent: SegmentNode<Value> | undefined, edge: Edge): SegmentNode<Value> {
  return {
    parent,
    edge,
    literals: undefined,
    onlyLiteral: undefined,
    literalBits: 0,
    wild: undefined,
    any: undefined,
    gap: undefined,
    firstEntry: undefined,
    span: 0,
    seenBy: 0,
  };
}

/** The child of `node` for a literal segment, if it has one. */
export function literalChild<Value>(
  { onlyLiteral, literals }: SegmentNode<Value>,
  segment: string,
): SegmentNode<Value> | undefined {
  if (onlyLiteral === undefined) return literals?.get(segment);
  return onlyLiteral.edge === segment ? onlyLiteral : undefined;
}

/** The child of `node` along `edge`, which is added if there is none. */
export function follow<Value>(node: SegmentNode<Value>, edge: Edge): SegmentNode<Value> {
  if (typeof edge === "string") return literalChild(node, edge) ?? addLiteral(node, edge);
  if (typeof edge === "object") {
    node.wild ??= new Map();
    if (!node.wild.has(edge)) node.wild.set(edge, createNode(node, edge));
    return node.wild.get(edge) as SegmentNode<Value>;
  }
  if (edge === GAP) node.gap ??= createNode(node, edge);
  else node.any ??= createNode(node, edge);
  return (edge === GAP ? node.gap : node.any) as SegmentNode<Value>;
}

/** Removes `node` from its parent if no pattern ends there or goes on from there. */
export function removeIfUnused<Value>(node: SegmentNode<Value>): void {
  const { parent, edge } = node;
  if (
    !parent ||
    node.firstEntry ||
    node.onlyLiteral ||
    node.literals?.size ||
    node.wild?.size ||
    node.any ||
    node.gap
  )
    return;
  if (edge === GAP) parent.gap = undefined;
  else if (edge === ANY_SEGMENT) parent.any = undefined;
  else if (typeof edge === "object") parent.wild?.delete(edge);
  else if (parent.literals) parent.literals.delete(edge);
  else parent.onlyLiteral = undefined;
}

/** One of 32 bits for the segment from `begin` to `end`, chosen by its length and its first unit. */
export function bitOf(text: string, begin: number, end: number): number {
  return begin < end ? 1 << (text.charCodeAt(begin) + 7 * (end - begin)) : 1;
}

function addLiteral<Value>(node: SegmentNode<Value>, segment: string): SegmentNode<Value> {
  // V8 stores a slice of 13 units or more as a view of its source, which would keep a deleted pattern in memory.
  const child = createNode(node, segment.length < 13 ? segment : segment.split("").join(""));
  node.literalBits |= bitOf(segment, 0, segment.length);
  if (node.onlyLiteral) node.literals = new Map().set(node.onlyLiteral.edge, node.onlyLiteral);
  node.literals?.set(child.edge, child);
  node.onlyLiteral = node.literals ? undefined : child;
  return child;
}
