import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument } from "yaml";
import type { Entry, Unreadable } from "./Format.js";
import { whyInvisible } from "./suspectLines.js";

/** A YAML text, read so that its lists keep their line numbers. */
export class YamlFile {
  readonly #text: string;
  readonly #lines = new LineCounter();
  readonly #document: Document;

  constructor(text: string) {
    // In YAML a CR alone ends a line too, which the parser does not know.
    this.#text = text.replace(/^\ufeff/, "").replace(/\r(?!\n)/g, "\n");
    this.#document = parseDocument(this.#text, { lineCounter: this.#lines, prettyErrors: false });
  }

  get root(): Node | undefined {
    return this.#document.contents ?? undefined;
  }

  /** Where and why the text is not YAML, if it is not. */
  get fault(): Unreadable | undefined {
    const [error] = this.#document.errors;
    if (!error) return undefined;
    // A fault at the very end belongs to the last line that has text.
    const { line } = this.#lines.linePos(Math.min(error.pos[0], this.#text.trimEnd().length));
    const text = this.#lineAt(line).replace(/\r?\n$/, "");
    const invisible = whyInvisible(text)?.replace("the pattern", "the line");
    const advice = invisible
      ? `; ${invisible}`
      : /^[ \t]*-[ \t]+[!*]/.test(text)
        ? "; put the entry in quotes"
        : "";
    return { line, reason: `this is not valid YAML (${error.message})${advice}` };
  }

  /** The node itself, or the one that an alias stands for. */
  resolve(node: unknown): Node | undefined {
    return (isAlias(node) ? node.resolve(this.#document) : (node as Node | null)) ?? undefined;
  }

  /** The keys and values of a map. Any other node has none. */
  pairsOf(node: unknown): [key: string, value: unknown][] {
    const map = this.resolve(node);
    return isMap(map)
      ? map.items.map(({ key, value }) => [String(isScalar(key) ? key.value : key), value])
      : [];
  }

  /** The entries of a list, or the one entry of a node that is not a list. */
  entriesOf(node: unknown): Entry[] {
    const list = this.resolve(node);
    if (!isSeq(list)) return [this.entryOf(node as Node, false)];
    return list.items.map((item) => this.entryOf(item as Node, !list.flow));
  }

  /** The entry for one node. `isInBlock` says that it is an item of a list with dashes. */
  entryOf(node: Node, isInBlock: boolean): Entry {
    const [start = 0, end = start] = node?.range ?? [];
    // A node's range leaves out its tag, and an empty node lies wherever the next one starts.
    const offset = start < end ? start : this.#text.slice(0, start).trimEnd().length;
    const { line } = this.#lines.linePos(offset);
    const written = [node?.tag, this.#text.slice(start, end).trim()].filter(Boolean).join(" ");
    const value = this.resolve(node);
    const faulty = (fault: string): Entry => ({ line, text: written, fault });

    if (node?.tag?.startsWith("!")) return faulty("YAML reads a leading ! as a tag; put the entry in quotes");
    if (isAlias(node) && !value) return faulty("YAML reads a leading * as an alias; put the entry in quotes");
    if (isScalar(value) && (value.value ?? "") === "")
      return faulty("the entry is empty; write a pattern, or remove it");
    if (!isScalar(value) || typeof value.value !== "string")
      return faulty("the entry is not text; put a pattern in quotes");
    if (value.value.includes("\n"))
      return faulty("the entry holds a line break; give each pattern its own entry");

    const isAlone =
      isInBlock &&
      !node.anchor &&
      this.#lines.linePos(end - 1).line === line &&
      /^\s*-\s/.test(this.#lineAt(line));
    return {
      line,
      text: value.value,
      whyNoEdits: isAlone ? undefined : "the entry is not alone on its line",
    };
  }

  #lineAt(line: number): string {
    const { lineStarts } = this.#lines;
    return this.#text.slice(lineStarts[line - 1], lineStarts[line]);
  }
}
