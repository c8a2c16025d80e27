import { foldText } from "../pattern/foldText.js";
import type { SegmentLanguage } from "../pattern/Language.js";
import { isStar, literalOf, type Segment, type SegmentPattern } from "../pattern/Pattern.js";
import { withoutPrefix } from "../pattern/Segmentation.js";
import { Delimiter } from "../segments/Delimiter.js";
import { endInGap } from "../segments/endInGap.js";
import { addEntry, type Entry, removeEntry } from "./Entry.js";
import { Frontier, nextLookup } from "./Frontier.js";
import type { PatternIndex } from "./PatternIndex.js";
import {
  ANY_SEGMENT,
  bitOf,
  createNode,
  type Edge,
  follow,
  GAP,
  literalChild,
  removeIfUnused,
  type SegmentNode,
} from "./SegmentNode.js";
import { type WildSegment, WildSegments } from "./WildSegments.js";

/** What the trie needs to know about candidates. */
type IndexedLanguage = Pick<SegmentLanguage, "segmentation" | "ignoreCase" | "isValid">;

/** More segments than any text has. */
const MAX_SPAN = 2 ** 30 - 1;

/**
 * The index for patterns of segments: a trie with one edge for each segment or gap.
 *
 * A look-up reads each segment of the text once, and keeps the list of all nodes that the segments so far lead to. No
 * node is in that list twice, so the cost is linear in the depth of the text. The trie is exact: nothing is verified.
 */
export class SegmentTrie<Value> implements PatternIndex<Value> {
  readonly #root = createNode<Value>(undefined, "");
  /** Holds the patterns that start with a wildcard, if some candidates are hidden from those. */
  readonly #wildRoot: SegmentNode<Value> | undefined;
  readonly language: IndexedLanguage;
  readonly delimiter: Delimiter;
  readonly #wildSegments: WildSegments;
  /** Every look-up reuses these, which saves an array for each segment. */
  readonly #frontiers = [new Frontier<Value>(), new Frontier<Value>()];

  constructor(language: IndexedLanguage) {
    this.language = language;
    this.delimiter = new Delimiter(language.segmentation);
    this.#wildSegments = new WildSegments(language.ignoreCase);
    this.#wildRoot = language.segmentation.hiddenPrefix ? createNode(undefined, "") : undefined;
  }

  add(pattern: SegmentPattern, value: Value): Entry<Value> {
    const { runs, gaps } = endInGap(pattern);
    const [first] = runs[0];
    let node = this.#wildRoot && (!first || literalOf(first) === undefined) ? this.#wildRoot : this.#root;
    for (let i = 0; i < runs.length; i++) {
      // No parser makes a gap that needs more than one segment.
      if (i && gaps?.[i - 1]) node = follow(node, ANY_SEGMENT);
      if (i && node.edge !== GAP) node = follow(node, GAP);
      node.span = Math.max(node.span, i === runs.length - 1 ? runs[i].length : MAX_SPAN);
      for (const segment of runs[i]) node = follow(node, this.#edgeOf(segment));
    }
    return addEntry(node, value, true);
  }

  delete(entry: Entry<Value>): void {
    removeEntry(entry);
    for (let node = entry.node as SegmentNode<Value>; node.parent; node = node.parent) {
      if (typeof node.edge === "object") this.#wildSegments.release(node.edge);
      removeIfUnused(node);
    }
  }

  find(text: string): Value[] {
    const values = this.reach(text).values();
    const { isValid } = this.language;
    return values.length === 0 || isValid === undefined || isValid(text) ? values : [];
  }

  /** The nodes that `candidate` leads to, whether it is valid or not. The result is overwritten by the next look-up. */
  reach(candidate: string): Frontier<Value> {
    const { delimiter } = this;
    const text = withoutPrefix(candidate, this.language.segmentation);
    const id = nextLookup();
    let current = this.#frontiers[0];
    let next = this.#frontiers[1];
    this.start(current, text, id);

    for (let at = delimiter.skip(text, 0), mayJump = true; at <= text.length && current.size > 0; ) {
      const only = current.nodes[0];
      if (mayJump && current.size === 1 && only.edge === GAP && only.span < MAX_SPAN) {
        // The patterns that are left depend only on the last few segments.
        at = delimiter.back(text, at, text.length + 1, only.span);
        mayJump = false;
        if (at > text.length) break;
      }
      const end = delimiter.find(text, at);
      this.step(current, next, text, at, end, id);
      const previous = current;
      current = next;
      next = previous;
      at = delimiter.after(text, end);
    }
    return current;
  }

  /** Fills `frontier` with the nodes at which the look-up of `text` starts. */
  start(frontier: Frontier<Value>, text: string, id: number): void {
    frontier.size = 0;
    frontier.enter(this.#root, id);
    if (this.#wildRoot !== undefined && text[0] !== this.language.segmentation.hiddenPrefix)
      frontier.enter(this.#wildRoot, id);
  }

  /** Fills `next` with the nodes that the segment from `begin` to `end` leads to from `current`. */
  step(
    current: Frontier<Value>,
    next: Frontier<Value>,
    text: string,
    begin: number,
    end: number,
    id: number,
  ): void {
    // These are computed only if some node needs them.
    let segment: string | undefined;
    let key: string | undefined;
    let wildMatches: WildSegment[] | undefined;
    const bit = this.language.ignoreCase === true ? -1 : bitOf(text, begin, end);
    next.size = 0;
    for (let i = 0; i < current.size; i++) {
      const node = current.nodes[i];
      if (node.edge === GAP) next.enter(node, id);
      next.enter(node.any, id);
      if ((node.literalBits & bit) !== 0) {
        segment ??= text.slice(begin, end);
        key ??= this.#keyOf(segment);
        next.enter(literalChild(node, key), id);
      }
      if (node.wild !== undefined) {
        segment ??= text.slice(begin, end);
        wildMatches ??= this.#wildSegments.find(segment);
        for (const wild of wildMatches) next.enter(node.wild.get(wild), id);
      }
    }
  }

  #edgeOf(segment: Segment): Edge {
    const literal = literalOf(segment);
    if (literal !== undefined) return this.#keyOf(literal);
    const mayBeEmpty = !!this.language.segmentation.emptySegments?.length;
    return isStar(segment) && !(mayBeEmpty && segment.gaps?.[0])
      ? ANY_SEGMENT
      : this.#wildSegments.use(segment);
  }

  #keyOf(segment: string): string {
    return this.language.ignoreCase === true ? foldText(segment) : segment;
  }
}
