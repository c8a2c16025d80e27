import { textMatcher } from "../match/textMatcher.js";
import type { Matcher } from "../pattern/Language.js";
import type { Segment } from "../pattern/Pattern.js";
import type { Entry } from "./Entry.js";
import { TextTrie } from "./TextTrie.js";

/** A segment with wildcards or sets, such as `*.log`. All patterns that have it share this object. */
export interface WildSegment {
  /** The pattern as JSON. A segment with a matcher also holds the data that this was made from, so keys differ. */
  readonly key: string;
  readonly matcher: Segment["matcher"];
  entry?: Entry<WildSegment>;
  /** How many times patterns use it. */
  uses: number;
}

/** The distinct segments with wildcards in a `SegmentTrie`. One look-up finds all that match a candidate's segment. */
export class WildSegments {
  readonly #byKey = new Map<string, WildSegment>();
  readonly #trie: TextTrie<WildSegment>;

  constructor(ignoreCase: boolean | undefined) {
    const matcherOf = ([segment]: readonly [Segment]): Matcher => {
      const { matcher } = segment;
      return matcher
        ? (text) => matcher(text as string, 0, (text as string).length)
        : textMatcher(segment, ignoreCase);
    };
    this.#trie = new TextTrie({ ignoreCase, matcher: matcherOf }, ({ key, matcher }) => [
      { ...JSON.parse(key), matcher },
    ]);
  }

  /** The shared object for `pattern`. Call `release` once for each call of this. */
  use(pattern: Segment): WildSegment {
    const key = JSON.stringify(pattern);
    let segment = this.#byKey.get(key);
    if (!segment) {
      segment = { key, matcher: pattern.matcher, entry: undefined, uses: 0 };
      segment.entry = this.#trie.add(pattern, segment);
      this.#byKey.set(key, segment);
    }
    segment.uses++;
    return segment;
  }

  release(segment: WildSegment): void {
    if (--segment.uses) return;
    this.#byKey.delete(segment.key);
    this.#trie.delete(segment.entry as Entry<WildSegment>);
  }

  /** The segments that match `text`. */
  find(text: string): WildSegment[] {
    return this.#trie.find(text);
  }
}
