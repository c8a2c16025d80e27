import { holdsAll } from "../pattern/CharSet.js";
import type { Matcher, TextLanguage } from "../pattern/Language.js";
import { piecesOf, type Segment, type TextPattern } from "../pattern/Pattern.js";
import { addEntry, type Entry, removeEntry } from "./Entry.js";
import type { PatternIndex } from "./PatternIndex.js";
import { TextLookup } from "./TextLookup.js";
import { foldUnit, ONE_CHARACTER, TextNode } from "./TextNode.js";

/**
 * The index for patterns of characters.
 *
 * A pattern's path through the trie is its first run, then its last run backwards, then the runs between them. So a
 * look-up checks both anchored ends, which is cheap, before it searches for anything. For `s3:*Object*Acl` the path is
 * `s3:`, `lcA`, `Object`.
 *
 * Invariant: a path matches every text that its pattern matches. It may match more, because it reads any set as one
 * arbitrary character and compares UTF-16 units. Such an entry is marked as not exact, and so is the outline of a segment.
 */
export class TextTrie<Value> implements PatternIndex<Value> {
  /** Its next run is the first run of every pattern. */
  readonly root = new TextNode<Value>([]);
  readonly ignoreCase: boolean;
  readonly matcherOf: (value: Value) => Matcher;
  /** The number of entries. */
  size = 0;

  constructor(
    { ignoreCase = false, matcher }: Pick<TextLanguage, "ignoreCase" | "matcher">,
    patternsOf: (value: Value) => readonly [TextPattern],
  ) {
    this.ignoreCase = ignoreCase;
    this.matcherOf = (value) => matcher(patternsOf(value));
  }

  add({ runs, gaps, matcher }: Segment, value: Value): Entry<Value> {
    let isExact = !matcher;
    const codesOf = (run: TextPattern["runs"][number]) => {
      const codes: number[] = [];
      for (const piece of piecesOf(run)) {
        if (typeof piece !== "string") {
          codes.push(ONE_CHARACTER);
          isExact &&= holdsAll(piece);
          continue;
        }
        for (let i = 0; i < piece.length; i++) {
          const unit = this.ignoreCase ? foldUnit(piece.charCodeAt(i)) : piece.charCodeAt(i);
          codes.push(unit);
          isExact &&= unit < 0xd800;
        }
      }
      return codes;
    };

    const last = runs.length - 1;
    let node = this.root.addRun(codesOf(runs[0]));
    if (last) node = node.addRun(codesOf(runs[last]).reverse());
    for (let i = 1; i <= last; i++) {
      // No parser makes a gap that needs more than one character.
      if (gaps?.[i - 1]) node = node.addRun([ONE_CHARACTER]);
      if (i < last) node = node.addRun(codesOf(runs[i]));
    }
    this.size++;
    return addEntry(node, value, isExact);
  }

  delete(entry: Entry<Value>): void {
    removeEntry(entry);
    this.size--;
    let node = entry.node as TextNode<Value>;
    for (; node.parent && !node.firstEntry && !node.nextRun && !node.hasChildren; node = node.parent) {
      node.parent.link(node.key);
    }
  }

  find(text: string, isOneEnough = false): Value[] {
    return new TextLookup(this, text, isOneEnough).run();
  }
}
