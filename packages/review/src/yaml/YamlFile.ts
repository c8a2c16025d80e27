import { type Alias, isAlias, isMap, isScalar, isSeq, type Node, visit } from "yaml";
import type { Entry, Unreadable } from "../rules/Format.js";
import { whyInvisible } from "../rules/suspectLines.js";
import { type ParsedYaml, parseYaml } from "./parseYaml.js";

const AS_TAG = "YAML reads a leading ! as a tag; put the entry in quotes";
const AS_ALIAS = "YAML reads a leading * as an alias; put the entry in quotes";

/** A key of a mapping, with its line and its value. */
export interface Pair {
  readonly key: string;
  readonly line: number;
  readonly value: unknown;
}

/** A YAML text, read so that its parts keep their line numbers. Every method takes an alias in place of a node. */
export class YamlFile {
  readonly #parsed: ParsedYaml;
  readonly #outerLineOf: (line: number) => number;
  /** The package would search the whole document for each alias. */
  readonly #anchored = new Map<Alias, Node | undefined>();
  /** The first glob without the quotes that it needs. The parser takes it, but a program that loads the file stops there. */
  readonly unquoted: Unreadable | undefined;

  /** For YAML inside another file, `outerLineOf` gives the line there. */
  constructor(text: string, outerLineOf = (line: number) => line) {
    this.#parsed = parseYaml(text);
    this.#outerLineOf = outerLineOf;
    const anchors = new Map<string, Node>();
    let unquoted: Unreadable | undefined;
    visit(this.#parsed.document, {
      Node: (_, node) => {
        if (isAlias(node)) this.#anchored.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
        const reason = this.#whyUnquoted(node);
        if (reason) unquoted ??= { line: this.lineOf(node), reason };
      },
    });
    this.unquoted = unquoted;
  }

  get root(): Node | undefined {
    return this.#parsed.document.contents ?? undefined;
  }

  /** Where and why the text is not YAML, if it is not. With `isUncertain`, other parsers may take it. */
  get fault(): (Unreadable & { isUncertain: boolean }) | undefined {
    if (!this.#parsed.fault) return undefined;
    const { line, message, isUncertain } = this.#parsed.fault;
    const text = this.#lineAt(line).replace(/\r?\n$/, "");
    const advice =
      whyInvisible(text)?.replace("the pattern", "the line") ??
      (/^[ \t]*-[ \t]+[!*]/.test(text) && "put the entry in quotes");
    const reason = `this is not valid YAML (${message})${advice ? `; ${advice}` : ""}`;
    return { line: this.#outerLineOf(line), reason, isUncertain };
  }

  /** The node itself, or the one that an alias stands for. */
  resolve(node: unknown): Node | undefined {
    return (isAlias(node) ? this.#anchored.get(node) : (node as Node | null)) ?? undefined;
  }

  /** What a node is. An empty value is nothing. */
  kindOf(node: unknown): "mapping" | "list" | "number" | "text" | "nothing" {
    const resolved = this.resolve(node);
    if (isMap(resolved)) return "mapping";
    if (isSeq(resolved)) return "list";
    if (!isScalar(resolved) || resolved.value === null) return "nothing";
    return typeof resolved.value === "number" ? "number" : "text";
  }

  /** The pairs of a mapping, with those that `<<` merges into it. Any other node has none. */
  pairsOf(node: unknown): Pair[] {
    const pairs = new Map<string, Pair>();
    // A set also visits what is added during the loop.
    const mappings = new Set([this.resolve(node)]);
    for (const mapping of mappings) {
      for (const { key: keyNode, value } of isMap(mapping) ? mapping.items : []) {
        const key = this.textOf(keyNode) ?? "";
        if (key === "<<") for (const merged of this.itemsOf(value)) mappings.add(this.resolve(merged));
        else if (!pairs.has(key)) pairs.set(key, { key, line: this.lineOf(keyNode), value });
      }
    }
    return [...pairs.values()];
  }

  /** The pair with this key in a mapping. */
  pairOf(node: unknown, key: string): Pair | undefined {
    return this.pairsOf(node).find((pair) => pair.key === key);
  }

  /** The items of a list. Any other node is a list of one. */
  itemsOf(node: unknown): unknown[] {
    const list = this.resolve(node);
    return isSeq(list) ? list.items : [node];
  }

  /** The items of a list and of the lists in it, each once. */
  flatItemsOf(node: unknown): unknown[] {
    const items: unknown[] = [];
    // An alias may lead to a node again, or even back to one above it.
    const seen = new Set<unknown>();
    for (const left = [node]; left.length; ) {
      const item = this.resolve(left.pop());
      if (!item || seen.has(item)) continue;
      seen.add(item);
      if (isSeq(item)) for (const inner of [...item.items].reverse()) left.push(inner);
      else items.push(item);
    }
    return items;
  }

  /** The text of a scalar. A number stays as it is written. */
  textOf(node: unknown): string | undefined {
    const scalar = this.resolve(node);
    if (!isScalar(scalar) || scalar.value === null) return undefined;
    return typeof scalar.value === "string" ? scalar.value : scalar.source;
  }

  /** The comment behind a node. */
  commentOf(node: unknown): string {
    return this.resolve(node)?.comment ?? "";
  }

  /** The YAML in a scalar. Only a literal block keeps its lines apart; otherwise all are the scalar's first. */
  nestedIn(node: unknown): YamlFile {
    const scalar = this.resolve(node);
    const start = this.lineOf(scalar);
    const isBlock = isScalar(scalar) && scalar.type === "BLOCK_LITERAL";
    return new YamlFile(this.textOf(scalar) ?? "", (line) => (isBlock ? start + line : start));
  }

  lineOf(node: unknown): number {
    return this.#outerLineOf(this.#ownLineOf(node as Node));
  }

  /** The entries of a list, or the one entry of a node that is not a list. */
  entriesOf(node: unknown): Entry[] {
    const list = this.resolve(node);
    return this.itemsOf(node).map((item) => this.entryOf(item, isSeq(list) && !list.flow));
  }

  /** The entry for one node. `isInBlock` says that it may be an item of a list with dashes. */
  entryOf(given: unknown, isInBlock = true): Entry {
    const node = given as Node;
    const [start = 0, end = start] = node?.range ?? [];
    const line = this.lineOf(node);
    const text = this.textOf(node);
    const written = [node?.tag, this.#parsed.text.slice(start, end).trim()].filter(Boolean).join(" ");
    const faulty = (fault: string): Entry => ({ line, text: written, fault });

    const unquoted = this.#whyUnquoted(node);
    if (unquoted) return faulty(unquoted);
    if (text === "" || this.kindOf(node) === "nothing")
      return faulty("the entry is empty; write a pattern, or remove it");
    if (text === undefined) return faulty("the entry is not text; put a pattern in quotes");
    if (text.includes("\n")) return faulty("the entry holds a line break; give each pattern its own entry");

    const ownLine = this.#ownLineOf(node);
    const isAlone =
      isInBlock &&
      !node.anchor &&
      this.#parsed.lines.linePos(end - 1).line === ownLine &&
      /^\s*-\s+$/.test(this.#parsed.text.slice(this.#parsed.lines.lineStarts[ownLine - 1], start));
    return { line, text, whyNoEdits: isAlone ? undefined : "the entry is not alone on its line" };
  }

  #whyUnquoted(node: Node | undefined): string | undefined {
    if (node?.tag?.startsWith("!")) return AS_TAG;
    return isAlias(node) && !this.#anchored.get(node) ? AS_ALIAS : undefined;
  }

  #ownLineOf(node: Node | undefined): number {
    const [start = 0, end = start] = node?.range ?? [];
    // A node's range leaves out its tag, and an empty node lies wherever the next one starts.
    return this.#parsed.lines.linePos(
      start < end ? start : this.#parsed.text.slice(0, start).trimEnd().length,
    ).line;
  }

  #lineAt(line: number): string {
    const { lineStarts } = this.#parsed.lines;
    return this.#parsed.text.slice(lineStarts[line - 1], lineStarts[line]);
  }
}
